package dev.attestry.session.usage;

import java.time.Instant;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** The sessions that were created in a period, as they stand now. What has none is left out. */
record Usage(
    Instant since,
    Instant until,
    long sessions,
    Map<String, Long> byStatus,
    @Schema(description = "A session's own nodes count as `inline`.") Map<String, Long> byWorkflow,
    @Schema(description = "By the date in UTC.") Map<String, Long> byDay) {}
