package dev.attestry.webhook.signing;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "WebhookSecret")
public record OrganizationSecretView(
    @Schema(description = "Whether the secret has been shown. Then only a rotation gives another.")
        boolean shown,
    @Schema(description = "Until when the secret before the last rotation also signs.")
        @Nullable Instant previousSecretExpiresAt,
    boolean livemode,
    @Schema(description = "Only in the answer that obtains or rotates it.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable String secret) {}
