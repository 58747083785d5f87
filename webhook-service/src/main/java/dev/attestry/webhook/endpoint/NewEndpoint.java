package dev.attestry.webhook.endpoint;

import dev.attestry.webhook.signing.SignatureScheme;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "NewWebhookEndpoint")
public record NewEndpoint(
    @NotBlank @Size(max = MAX_URL) String url,
    @Schema(description = "Event types, or their start followed by `*`. Every event by default.")
        @Size(max = MAX_PATTERNS)
        @Nullable List<String> events,
    @Nullable Boolean includePersonalData,
    @Nullable Boolean includeResultToken,
    @Nullable Boolean ordered,
    @Schema(description = "Requests a second at most. No limit by default.") @Min(0) @Max(MAX_RATE)
        @Nullable Integer rateLimit,
    @Size(max = MAX_DESCRIPTION) @Nullable String description,
    @Nullable SignatureScheme signatureScheme,
    @Schema(description = "For `timestamped` and `hex`; `X-Webhook-Signature` by default.")
        @Nullable String signatureHeader,
    @Schema(description = "Sent with every request. The values are never shown again.")
        @Nullable Map<String, String> headers)
    implements EndpointOptions {}
