package dev.attestry.webhook.eventlog;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which events to list. Null filters nothing.
 *
 * @param types those that the caller's pattern matches
 */
record EventQuery(@Nullable List<String> types, @Nullable String sessionId, EventOrder order) {}
