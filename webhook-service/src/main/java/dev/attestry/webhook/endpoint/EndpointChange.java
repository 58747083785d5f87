package dev.attestry.webhook.endpoint;

import dev.attestry.webhook.signing.SignatureScheme;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "WebhookEndpointChange", description = "A member left out stays as it is.")
public record EndpointChange(
    @Size(max = MAX_URL) @Nullable String url,
    @Size(max = MAX_PATTERNS) @Nullable List<String> events,
    @Nullable Boolean includePersonalData,
    @Size(max = MAX_DESCRIPTION) @Nullable String description,
    @Nullable SignatureScheme signatureScheme,
    @Nullable EndpointStatus status)
    implements EndpointOptions {
  boolean onlyDisables() {
    return equals(new EndpointChange(null, null, null, null, null, EndpointStatus.DISABLED));
  }
}
