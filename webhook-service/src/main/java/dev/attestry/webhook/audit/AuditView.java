package dev.attestry.webhook.audit;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "AuditLogEntry")
public record AuditView(
    String id,
    String action,
    String actor,
    @Nullable String resourceId,
    String requestId,
    @Schema(description = "Null for what the person of a redacted session did.")
        @Nullable String ip,
    @Schema(description = "Of a tool call: `ok`, or the code of its error.")
        @Nullable String outcome,
    @Schema(description = "Of a tool call, scrubbed, or of a redaction.")
        @Nullable ObjectNode arguments,
    Instant createdAt) {}
