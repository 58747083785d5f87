package dev.attestry.gateway.toolset;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import org.jspecify.annotations.Nullable;

/** The arguments of a list with no filter. */
record Paging(@Nullable @Min(1) @Max(100) Integer limit, @Nullable String cursor) {}
