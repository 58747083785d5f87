package dev.attestry.webhook.circuit;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An endpoint's run of failures since its last success. A healthy endpoint has none.
 *
 * @param failures how many deliveries have failed their first attempt
 * @param backOff how far along the delays between probes it is
 * @param probeAt when the next probe may start; null while the circuit is closed
 * @param probeId the delivery that is out as the probe
 */
record Circuit(
    Instant failingSince,
    Instant lastFailureAt,
    int failures,
    int backOff,
    @Nullable Instant probeAt,
    @Nullable String probeId) {}
