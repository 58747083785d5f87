package dev.attestry.gateway.toolset;

import dev.attestry.gateway.tool.Untrusted;
import org.jspecify.annotations.Nullable;

/** A reason or a risk signal. Its message may quote the name of a rule, a list or a node. */
record Cause(String code, @Nullable Integer points, Untrusted message) {}
