package dev.attestry.platform.inbox;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A record that a service could not handle, without its content.
 *
 * @param eventId absent where the record has no readable header for it, like the two after it
 */
public record DeadLetter(
    String id,
    String topic,
    int partition,
    long offset,
    @Nullable String eventId,
    @Nullable String eventType,
    @Nullable String organizationId,
    String reason,
    Instant createdAt) {}
