package dev.attestry.webhook.history;

import dev.attestry.webhook.egress.Failure;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "WebhookAttempt")
public record AttemptView(
    int number,
    Instant startedAt,
    long durationMs,
    @Nullable Integer responseStatus,
    @Schema(description = "The first kilobyte of the response.") @Nullable String responseBody,
    @Nullable Failure error,
    @Nullable Instant nextAttemptAt) {}
