package dev.attestry.platform.redrive;

import org.jspecify.annotations.Nullable;

/**
 * What came of one dead letter. A handled one is gone; any other stays.
 *
 * @param reason why it failed again
 */
record RedriveResult(String id, boolean handled, @Nullable String reason) {}
