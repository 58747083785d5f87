package dev.attestry.webhook.endpoint;

import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import dev.attestry.webhook.signing.SignatureScheme;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "WebhookEndpointChange", description = "A member left out stays as it is.")
public record EndpointChange(
    @Size(max = MAX_URL) @Nullable String url,
    @Size(max = MAX_PATTERNS) @Nullable List<String> events,
    @Nullable Boolean includePersonalData,
    @Nullable Boolean includeResultToken,
    @Nullable Boolean ordered,
    @Schema(description = "Requests a second at most. 0 or null removes the limit.")
        @Min(0)
        @Max(MAX_RATE)
        @JsonDeserialize(using = NullAsZero.class)
        @Nullable Integer rateLimit,
    @Size(max = MAX_DESCRIPTION) @Nullable String description,
    @Nullable SignatureScheme signatureScheme,
    @Schema(description = "For `timestamped` and `hex`; `X-Webhook-Signature` by default.")
        @Nullable String signatureHeader,
    @Schema(description = "Replaces all custom headers.") @Nullable Map<String, String> headers,
    @Nullable EndpointStatus status)
    implements EndpointOptions {
  static EndpointChange to(EndpointStatus status) {
    return new EndpointChange(null, null, null, null, null, null, null, null, null, null, status);
  }

  boolean onlyStops() {
    return equals(to(EndpointStatus.DISABLED)) || equals(to(EndpointStatus.PAUSED));
  }
}
