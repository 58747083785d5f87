package dev.attestry.webhook.delivery;

import java.time.Instant;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What stands between an active endpoint's queue and its receiver.
 *
 * @param firstDue when the first delivery that is not blocked falls due
 * @param pace null without a rate limit
 * @param probeAt null while the circuit is closed
 */
record Gate(
    String endpointId,
    String pool,
    Instant firstDue,
    boolean ordered,
    @Nullable Pace pace,
    @Nullable Instant probeAt) {

  Instant opensAt() {
    return Stream.of(
            firstDue, pace == null ? null : pace.nextSendAt(), needsProbe() ? probeAt : null)
        .filter(Objects::nonNull)
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }

  /** Whether replicas must take turns at it. */
  boolean isShared() {
    return ordered || pace != null || probeAt != null;
  }

  /** A delivery that someone asked for by hand passes an open circuit without waiting. */
  boolean needsProbe() {
    return probeAt != null && firstDue.isAfter(DeliveryQueue.FRONT);
  }

  /** How many deliveries may pass, once it has opened. */
  int width(int room, Instant now) {
    int most = probeAt == null ? room : 1;
    return pace == null ? most : (int) Math.min(most, pace.allowance(now));
  }
}
