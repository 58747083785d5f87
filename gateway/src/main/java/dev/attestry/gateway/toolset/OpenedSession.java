package dev.attestry.gateway.toolset;

import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A new session, with the link that only its creator gets. */
record OpenedSession(
    String id,
    String identityId,
    String status,
    String workflow,
    @Schema(description = "Give it to the person, and to nobody else.") String url,
    Instant expiresAt) {}
