package dev.attestry.webhook.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;

import dev.attestry.testkit.TestTenant;
import dev.attestry.webhook.fixture.Eventually;
import dev.attestry.webhook.fixture.Hook;
import dev.attestry.webhook.fixture.Receiver;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ReplayTest {
  private static final String LONG_AGO = "2000-01-01T00:00:00Z";

  private final Receiver receiver = new Receiver();
  private TestTenant tenant;

  @BeforeEach
  void create() {
    tenant = TestTenant.create();
  }

  @AfterEach
  void stop() {
    receiver.close();
  }

  @Test
  void laterEndpointGetsTheEarlierEventsThatItsFilterAccepts() {
    emit("session.created");
    String wanted = emit("session.started");
    Hook hook =
        Hook.register(tenant, Map.of("url", receiver.url(), "events", List.of("session.started")));
    hook.replay(Map.of("since", LONG_AGO, "until", "2001-01-01T00:00:00Z"))
        .body("queued", equalTo(0));
    hook.replay(Map.of("since", "2999-01-01T00:00:00Z")).body("queued", equalTo(0));

    hook.replay(Map.of("since", LONG_AGO))
        .statusCode(202)
        .body("queued", equalTo(1))
        .body("complete", equalTo(true));

    assertThat(hook.awaitDelivery("succeeded", 1).getString("event_id")).isEqualTo(wanted);
    hook.replay(Map.of("since", LONG_AGO, "only_failed_or_missing", true))
        .body("queued", equalTo(0));
    hook.replay(Map.of("since", LONG_AGO)).body("queued", equalTo(1));
  }

  @Test
  void longRangeIsFinishedInTheBackgroundAndNothingIsDoubled() {
    List<String> events =
        Stream.generate(() -> emit("session.started")).limit(Replays.CHUNK + 5).toList();
    Eventually.until(() -> tenant.api().get(Hook.DELIVERIES).statusCode(), status -> status == 200);
    Hook hook = Hook.register(tenant, receiver.url());
    Map<String, Object> request = Map.of("since", LONG_AGO, "only_failed_or_missing", true);

    hook.replay(request).statusCode(202).body("complete", equalTo(false));
    hook.replay(request).statusCode(202).body("queued", equalTo(0));

    assertThat(
            receiver.awaitRequests(events.size()).stream()
                .map(each -> each.header("webhook-id"))
                .sorted()
                .toList())
        .isEqualTo(events.stream().sorted().toList());
  }

  @Test
  void refusalsNameTheirCause() {
    Hook hook = Hook.register(tenant, receiver.url());

    hook.replay(Map.of()).statusCode(422).body("errors.field", contains("since"));
    hook.replay(Map.of("since", LONG_AGO, "until", LONG_AGO))
        .statusCode(422)
        .body("errors.field", contains("until"));
    new Hook(tenant.otherMode(), hook.id(), "").replay(Map.of("since", LONG_AGO)).statusCode(404);
    hook.change(Map.of("status", "disabled")).statusCode(200);
    hook.replay(Map.of("since", LONG_AGO))
        .statusCode(409)
        .body("code", equalTo("endpoint_disabled"));
  }

  private String emit(String type) {
    String session = TestTenant.id("ses");
    return tenant.emit("sessions.v1", type, session, Map.of("session_id", session));
  }
}
