package dev.attestry.platform.redrive;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

record RedriveRange(
    @Schema(description = "The `next_cursor` of the previous answer.") @Nullable String cursor) {}
