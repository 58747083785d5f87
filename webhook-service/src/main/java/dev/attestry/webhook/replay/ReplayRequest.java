package dev.attestry.webhook.replay;

import jakarta.validation.constraints.NotNull;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "WebhookReplayRequest")
public record ReplayRequest(
    @Schema(description = "Events whose `timestamp` is this or later.") @NotNull Instant since,
    @Schema(description = "Events whose `timestamp` is before this.") @Nullable Instant until,
    @Schema(description = "Leaves out the events that this endpoint has accepted.")
        @Nullable Boolean onlyFailedOrMissing) {}
