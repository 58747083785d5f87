package dev.attestry.webhook.replay;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(name = "WebhookReplay")
public record ReplayView(
    @Schema(description = "How many deliveries have been queued so far.") int queued,
    @Schema(description = "False when the rest of a long range is being queued in the background.")
        boolean complete) {}
