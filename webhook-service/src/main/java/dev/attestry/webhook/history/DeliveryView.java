package dev.attestry.webhook.history;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.attestry.webhook.delivery.DeliveryStatus;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "WebhookDelivery")
public record DeliveryView(
    String id,
    String endpointId,
    String eventId,
    String eventType,
    @Nullable String sessionId,
    DeliveryStatus status,
    int attemptCount,
    @Nullable Integer lastResponseStatus,
    @Nullable Instant nextAttemptAt,
    Instant createdAt,
    @Schema(description = "Oldest first. Left out of lists.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable List<AttemptView> attempts) {

  DeliveryView with(List<AttemptView> made) {
    return new DeliveryView(
        id,
        endpointId,
        eventId,
        eventType,
        sessionId,
        status,
        attemptCount,
        lastResponseStatus,
        nextAttemptAt,
        createdAt,
        made);
  }
}
