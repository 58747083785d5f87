package dev.attestry.webhook.circuit;

import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "WebhookEndpointHealth")
public record EndpointHealth(
    CircuitState circuit,
    @Schema(description = "The first failure since the last success.")
        @Nullable Instant failingSince) {
  public static final EndpointHealth HEALTHY = new EndpointHealth(CircuitState.CLOSED, null);
}
