package dev.attestry.webhook.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.notNullValue;

import dev.attestry.platform.sql.Sql;
import dev.attestry.testkit.TestTenant;
import dev.attestry.webhook.circuit.CircuitState;
import dev.attestry.webhook.circuit.Circuits;
import dev.attestry.webhook.circuit.EndpointHealth;
import dev.attestry.webhook.endpoint.Subscriptions;
import dev.attestry.webhook.fixture.Eventually;
import dev.attestry.webhook.fixture.Hook;
import dev.attestry.webhook.fixture.Receiver;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CircuitTest {
  @Inject Circuits circuits;
  @Inject Subscriptions subscriptions;
  @Inject Sql sql;

  private final Receiver receiver = new Receiver();
  private Hook hook;

  @BeforeEach
  void register() {
    hook = Hook.register(TestTenant.create(), receiver.url());
  }

  @AfterEach
  void stop() {
    receiver.close();
  }

  @Test
  void openCircuitSendsOneProbeAndDrainsWhenItSucceeds() {
    open();
    CountDownLatch recovered = new CountDownLatch(1);
    receiver.answers(Receiver.after(recovered, Receiver.status(204)));
    IntStream.range(0, 8).forEach(i -> hook.emit());
    receiver.awaitRequests(11);
    awaitAnotherEndpointsDelivery();
    assertThat(receiver.received()).hasSize(11);

    recovered.countDown();

    Eventually.until(
        () -> hook.deliveries("status"), all -> Collections.frequency(all, "succeeded") == 8);
    assertThat(receiver.received()).hasSize(18);
    assertThat(circuits.health(hook.id())).isEqualTo(EndpointHealth.HEALTHY);
  }

  @Test
  void manualRetryProbesWithoutWaiting() {
    open();
    sql.update(
        "UPDATE endpoint_circuit SET probe_at = now() + interval '1 hour' WHERE endpoint_id = ?",
        hook.id());
    String delivery = hook.deliveries("id").get(0);
    receiver.answers(Receiver.status(204));
    hook.emit();
    hook.awaitDelivery("pending", 0);

    hook.retry(delivery).statusCode(202);

    hook.awaitDelivery("succeeded", 1);
  }

  @Test
  void fiveDaysOfFailureDisableTheEndpointOnce() {
    try (Receiver other = new Receiver()) {
      Hook watcher =
          Hook.register(hook.tenant(), Map.of("url", other.url(), "events", List.of("webhook.*")));
      open();
      sql.update(
          "UPDATE endpoint_circuit SET failing_since = now() - interval '121 hours' WHERE endpoint_id = ?",
          hook.id());

      hook.emit();

      assertThat(other.awaitRequests(1).get(0).json().at("/data/reason").asText())
          .isEqualTo("failing");
      subscriptions.failing(hook.id());
      hook.read().body("status", equalTo("disabled")).body("disabled_reason", equalTo("failing"));
      hook.change(Map.of("status", "active")).statusCode(200);
      assertThat(circuits.health(hook.id())).isEqualTo(EndpointHealth.HEALTHY);
      assertThat(watcher.deliveries("id")).hasSize(1);
    }
  }

  @Test
  void endpointShowsItsOpenCircuitUntilItMoves() {
    open();
    hook.read()
        .body("health.circuit", equalTo("open"))
        .body("health.failing_since", notNullValue());

    hook.change(Map.of("url", receiver.url() + "/new")).body("health.circuit", equalTo("closed"));
  }

  private void open() {
    receiver.answers(Receiver.status(503, "Retry-After", "3600"));
    IntStream.range(0, 10).forEach(i -> hook.emit());
    Eventually.until(() -> circuits.health(hook.id()).circuit(), CircuitState.OPEN::equals);
  }

  /** Shows that the dispatcher has gone round since the events were queued. */
  private void awaitAnotherEndpointsDelivery() {
    Eventually.until(() -> hook.deliveries("id"), ids -> ids.size() == 18);
    try (Receiver other = new Receiver()) {
      Hook healthy = Hook.register(TestTenant.create(), other.url());
      healthy.emit();
      healthy.awaitDelivery("succeeded", 1);
    }
  }
}
