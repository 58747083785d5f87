package dev.attestry.webhook.endpoint;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.attestry.webhook.signing.SignatureScheme;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "WebhookEndpoint")
public record EndpointView(
    String id,
    String url,
    List<String> events,
    boolean includePersonalData,
    boolean includeResultToken,
    boolean ordered,
    @Nullable Integer rateLimit,
    String description,
    SignatureScheme signatureScheme,
    EndpointStatus status,
    @Nullable DisabledReason disabledReason,
    boolean livemode,
    Instant createdAt,
    @Schema(description = "Only in the answer that creates the endpoint.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable String secret) {

  static EndpointView of(Endpoint endpoint, String url, @Nullable String secret) {
    return new EndpointView(
        endpoint.id,
        url,
        endpoint.events,
        endpoint.includePersonalData,
        endpoint.includeResultToken,
        endpoint.ordered,
        endpoint.rateLimit,
        endpoint.description,
        endpoint.signatureScheme,
        endpoint.status,
        endpoint.disabledReason,
        endpoint.tenant.livemode(),
        endpoint.createdAt,
        secret);
  }
}
