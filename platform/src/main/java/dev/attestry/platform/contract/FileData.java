package dev.attestry.platform.contract;

import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A file that kyc-service has stored. Its content type is what the bytes are. */
@Schema(name = "ReceivedFile")
public record FileData(
    String id,
    String sessionId,
    Slot slot,
    String contentType,
    long size,
    String sha256,
    Instant receivedAt) {}
