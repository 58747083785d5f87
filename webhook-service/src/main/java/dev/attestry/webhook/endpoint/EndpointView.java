package dev.attestry.webhook.endpoint;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.attestry.webhook.circuit.EndpointHealth;
import dev.attestry.webhook.signing.Secrets;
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
    String signatureHeader,
    @Schema(description = "The names of the custom headers.") List<String> headerNames,
    @Schema(description = "Until when the secret before the last rotation also signs.")
        @Nullable Instant previousSecretExpiresAt,
    EndpointStatus status,
    @Nullable DisabledReason disabledReason,
    EndpointHealth health,
    boolean livemode,
    Instant createdAt,
    @Schema(description = "Only in the answer that creates the endpoint or rotates its secret.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable String secret) {

  static EndpointView of(
      Endpoint endpoint, EndpointHealth health, Target target, Instant now, boolean withSecret) {
    Secrets secrets = requireNonNull(target.secrets());
    return new EndpointView(
        endpoint.id,
        target.url(),
        endpoint.events,
        endpoint.includePersonalData,
        endpoint.includeResultToken,
        endpoint.ordered,
        endpoint.rateLimit,
        endpoint.description,
        endpoint.signatureScheme,
        target.signatureHeaderFor(endpoint.signatureScheme),
        List.copyOf(target.headers().keySet()),
        secrets.overlapEnd(now),
        endpoint.status,
        endpoint.disabledReason,
        health,
        endpoint.tenant.livemode(),
        endpoint.createdAt,
        withSecret ? secrets.current() : null);
  }
}
