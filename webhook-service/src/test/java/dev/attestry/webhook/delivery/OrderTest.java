package dev.attestry.webhook.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;

import dev.attestry.testkit.TestTenant;
import dev.attestry.webhook.fixture.Eventually;
import dev.attestry.webhook.fixture.Hook;
import dev.attestry.webhook.fixture.Receiver;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OrderTest {
  @Inject Replicas replicas;

  private final Receiver receiver = new Receiver();
  private Dispatcher second;
  private TestTenant tenant;
  private Hook hook;

  @BeforeEach
  void register() {
    tenant = TestTenant.create();
    hook = Hook.register(tenant, Map.of("url", receiver.url(), "ordered", true));
    second = replicas.start();
  }

  @AfterEach
  void stop() {
    second.stop(new ShutdownEvent());
    receiver.close();
  }

  @Test
  void sessionsKeepTheirOrderThroughRetriesOnTwoReplicas() {
    AtomicInteger requests = new AtomicInteger();
    receiver.answers(
        exchange ->
            Receiver.status(requests.incrementAndGet() % 3 == 0 ? 500 : 204).handle(exchange));
    List<String> sessions = Stream.generate(() -> TestTenant.id("ses")).limit(4).toList();
    Map<String, List<String>> emitted = new HashMap<>();
    for (int i = 0; i < 40; i++) {
      String session = sessions.get(i % 4);
      emitted.computeIfAbsent(session, key -> new ArrayList<>()).add(emit(session));
    }

    Eventually.until(
        () -> hook.deliveries("status"), all -> all.size() == 40 && !all.contains("pending"));

    emitted.forEach(
        (session, events) ->
            assertThat(arrived().stream().filter(events::contains).map(events::indexOf).toList())
                .isSorted()
                .contains(0, 9));
  }

  @Test
  void waitingEventHoldsUpOnlyItsOwnSessionAndFamily() {
    receiver.answers(Receiver.status(503, "Retry-After", "3600"), Receiver.status(204));
    String session = TestTenant.id("ses");
    String first = emit(session);
    String delivery = hook.awaitDelivery("pending", 1).getString("id");
    String behind = emit(session);
    String otherSession = hook.emit();
    receiver.awaitRequests(2);
    String otherFamily =
        tenant.emit("kyc.v1", "kyc.file_received", session, Map.of("session_id", session));
    receiver.awaitRequests(3);

    hook.retry(delivery).statusCode(202);

    receiver.awaitRequests(5);
    assertThat(arrived()).containsExactly(first, otherSession, otherFamily, first, behind);
  }

  @Test
  void finalFailureLetsTheNextOneGo() {
    receiver.answers(
        Receiver.status(500), Receiver.status(500), Receiver.status(500), Receiver.status(204));
    String session = TestTenant.id("ses");
    String first = emit(session);
    String next = emit(session);

    receiver.awaitRequests(4);

    assertThat(arrived()).containsExactly(first, first, first, next);
  }

  @Test
  void replayedEventGoesBeforeLaterOnesThatWaitedOutAPause() {
    String session = TestTenant.id("ses");
    String first = emit(session);
    hook.awaitDelivery("succeeded", 1);
    hook.change(Map.of("status", "paused")).statusCode(200);
    String next = emit(session);
    String last = emit(session);
    hook.replay(Map.of("since", "2000-01-01T00:00:00Z")).statusCode(202).body("queued", equalTo(1));

    hook.change(Map.of("status", "active")).statusCode(200);

    receiver.awaitRequests(4);
    assertThat(arrived()).containsExactly(first, first, next, last);
  }

  private String emit(String session) {
    return tenant.emit("sessions.v1", "session.started", session, Map.of("session_id", session));
  }

  private List<String> arrived() {
    return receiver.received().stream().map(request -> request.header("webhook-id")).toList();
  }
}
