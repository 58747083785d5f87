package dev.attestry.session.redaction;

import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** How far the erasure of a session or an identity has come. */
record Redaction(
    @Schema(description = "The session's or the identity's.") String id,
    String identityId,
    @Schema(description = "The services that have yet to confirm.") List<String> waitingFor,
    Instant requestedAt,
    @Schema(description = "For an identity, also only once all of its sessions are erased.")
        @Nullable Instant completedAt) {}
