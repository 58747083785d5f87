package dev.attestry.webhook.audit;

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
    String ip,
    Instant createdAt) {}
