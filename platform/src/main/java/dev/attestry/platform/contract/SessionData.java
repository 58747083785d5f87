package dev.attestry.platform.contract;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.attestry.platform.event.Personal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The data of every {@code session.*} event: the session as it stood just after.
 *
 * @param url the hosted link; only when created or resumed
 * @param submission only when submitted
 * @param person only when submitted
 */
public record SessionData(
    String sessionId,
    String identityId,
    @Nullable String externalRef,
    String workflow,
    Status status,
    int attempt,
    @Nullable String lastStep,
    Instant createdAt,
    Instant expiresAt,
    @Personal ObjectNode metadata,
    @Personal @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String url,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Submission submission,
    @Personal @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Person person) {}
