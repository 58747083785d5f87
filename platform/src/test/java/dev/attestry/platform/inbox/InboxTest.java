package dev.attestry.platform.inbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.attestry.platform.notes.NoteListener;
import dev.attestry.testkit.TestTenant;
import dev.attestry.testkit.Wire;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.junit.jupiter.api.Test;

@QuarkusTest
class InboxTest {
  private static final String TOPIC = "sessions.v1";

  private final TestTenant tenant = TestTenant.create();
  private final String subject = TestTenant.id("note");

  @Inject AppliedOffsets offsets;

  @Test
  void readRightAfterAnEventSeesIt() {
    List<String> sent = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      sent.add("note " + i);
      emit("note " + i);
      assertThat(heard()).isEqualTo(sent);
    }
  }

  @Test
  void secondCopyOfAnEventIsSkipped() {
    var headers = tenant.headers(TestTenant.id("evt"), "note.written", subject);
    for (int i = 0; i < 3; i++) {
      Wire.send(TOPIC, subject, headers, Wire.json(Map.of("id", subject, "text", "once")));
    }
    assertThat(heard()).containsExactly("once");
  }

  @Test
  void unknownTypesAndMembersAreIgnored() {
    tenant.emit(TOPIC, "note.of_the_future", subject, Map.of());
    tenant.emit(
        TOPIC, "note.written", subject, Map.of("id", subject, "text", "a", "colour", "red"));
    assertThat(heard()).containsExactly("a");
    assertThat(deadLetters()).isEmpty();
  }

  @Test
  void hopelessRecordsAreSetAsideWithTheirReasonAndThePartitionMovesOn() {
    emit("before");
    Wire.send(TOPIC, subject, Map.of(), "garbage");
    Wire.send(TOPIC, subject, tenant.headers("evt_1", "note.written", subject), "{Zebediah");
    tenant.emit(TOPIC, "note.written", subject, Map.of("id", subject));
    tenant.emit(TOPIC, "note.written", subject, Map.of("id", subject, "personal", "AAAA"));
    emit("poison");
    emit("after");

    await().until(() -> deadLetters().size() == 5);
    assertThat(heard()).containsExactly("before", "after");
    assertThat(deadLetters().get(0).value()).isEqualTo("garbage");
    assertThat(deadLetters())
        .extracting(
            letter -> letter.headers().get("dead-letter-reason").replaceAll("evt_.*", "evt"))
        .containsExactly(
            "The header ce_type is missing",
            "Not the JSON of a ObjectNode",
            "The member text is missing",
            "No key in the keyset opens the sealed value of evt",
            "The handler failed with java.lang.IllegalStateException");
  }

  @Test
  void lostDatabaseConnectionIsRetriedInPlace() {
    NoteListener.OUTAGES.set(6);
    emit("outage");
    emit("after");
    await().atMost(Duration.ofSeconds(30)).until(() -> NoteListener.OUTAGES.get() < 0);
    assertThat(heard()).containsExactly("outage", "after");
    assertThat(deadLetters()).isEmpty();
  }

  @Test
  void readingResumesFromTheDatabaseUnlessTheTopicIsNewOrHasMovedOn() {
    TopicPartition partition = new TopicPartition(subject, 0);
    assertThat(offsets.resume(partition, "first", 5, 100)).isEqualTo(5);
    QuarkusTransaction.requiringNew()
        .run(
            () ->
                offsets.advance(
                    List.of(new ConsumerRecord<>(subject, 0, 41, new byte[0], new byte[0]))));
    assertThat(offsets.resume(partition, "first", 5, 100)).isEqualTo(42);
    assertThat(offsets.resume(partition, "first", 60, 100)).isEqualTo(60);
    assertThat(offsets.resume(partition, "made anew", 0, 100)).isZero();
  }

  @Test
  void consumerThatHangsFailsLiveness() {
    Clock past = Clock.fixed(Instant.EPOCH, ZoneOffset.UTC);
    AtomicReference<Clock> now = new AtomicReference<>(past);
    ConsumerLiveness liveness = new ConsumerLiveness(() -> now.get().instant());
    liveness.began();
    assertThat(liveness.call().getStatus()).isEqualTo(HealthCheckResponse.Status.UP);
    now.set(Clock.offset(past, Duration.ofMinutes(4)));
    assertThat(liveness.call().getStatus()).isEqualTo(HealthCheckResponse.Status.DOWN);
    liveness.ended();
    assertThat(liveness.call().getStatus()).isEqualTo(HealthCheckResponse.Status.UP);
  }

  private void emit(String text) {
    tenant.emit(TOPIC, "note.written", subject, Map.of("id", subject, "text", text));
  }

  private List<String> heard() {
    return tenant
        .api()
        .get("/v1/notes/" + subject + "/heard")
        .then()
        .statusCode(200)
        .extract()
        .jsonPath()
        .getList("");
  }

  private List<Wire.Seen> deadLetters() {
    return Wire.read("session.dead-letters", subject);
  }
}
