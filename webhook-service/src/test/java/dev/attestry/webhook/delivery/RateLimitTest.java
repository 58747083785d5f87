package dev.attestry.webhook.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.attestry.testkit.TestTenant;
import dev.attestry.webhook.fixture.Eventually;
import dev.attestry.webhook.fixture.Hook;
import dev.attestry.webhook.fixture.Receiver;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RateLimitTest {
  @Inject Replicas replicas;

  @Test
  void twoReplicasShareOneLimit() {
    Dispatcher second = replicas.start();
    try (Receiver receiver = new Receiver()) {
      Hook hook =
          Hook.register(TestTenant.create(), Map.of("url", receiver.url(), "rate_limit", 10));
      hook.change(Map.of("status", "paused")).statusCode(200);
      IntStream.range(0, 31).forEach(i -> hook.emit());
      Eventually.until(() -> hook.deliveries("id"), ids -> ids.size() == 31);
      Instant resumed = Instant.now();

      hook.change(Map.of("status", "active")).statusCode(200);

      assertThat(receiver.awaitRequests(31)).hasSize(31);
      // A lower bound, which a slow machine can only help to meet.
      assertThat(Instant.now()).isAfter(resumed.plusMillis(2_900));
    } finally {
      second.stop(new ShutdownEvent());
    }
  }
}
