package dev.attestry.platform.state;

import dev.attestry.platform.inbox.CatchUp;
import dev.attestry.platform.topic.Topic;
import dev.attestry.platform.topic.Topics;
import jakarta.inject.Singleton;
import java.util.Arrays;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/**
 * A new service is ready once it has read the state topics. One that has read them before is ready
 * on its stored copy even with Kafka away, and readiness is never withdrawn for Kafka's sake.
 */
@Readiness
@Singleton
final class StateReadiness implements HealthCheck {
  private final CatchUp catchUp;
  private final Topic[] sources;
  private volatile boolean ready;

  StateReadiness(CatchUp catchUp, Topics topics) {
    this.catchUp = catchUp;
    sources =
        Arrays.stream(Topic.values())
            .filter(topic -> topic.isState() && topics.reads(topic))
            .toArray(Topic[]::new);
  }

  @Override
  public HealthCheckResponse call() {
    if (!ready) {
      ready =
          switch (catchUp.attempt(sources)) {
            case CURRENT -> true;
            case BEHIND -> false;
            case BROKER_AWAY -> Arrays.stream(sources).allMatch(catchUp::hasEverRead);
          };
    }
    return HealthCheckResponse.named("state topics read").status(ready).build();
  }
}
