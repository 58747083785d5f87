package dev.attestry.webhook.replay;

import dev.attestry.platform.tenant.Tenant;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What is left of a replay: the events after {@code (afterTime, afterOrdinal)}.
 *
 * @param requestedAt an event stored later has had its delivery in the ordinary way
 */
record Range(
    String id,
    Tenant tenant,
    String endpointId,
    Instant afterTime,
    long afterOrdinal,
    @Nullable Instant until,
    Instant requestedAt,
    boolean onlyFailedOrMissing) {

  Range after(Instant time, long ordinal) {
    return new Range(
        id, tenant, endpointId, time, ordinal, until, requestedAt, onlyFailedOrMissing);
  }
}
