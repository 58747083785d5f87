package dev.attestry.local.process;

import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/**
 * How to run one child process.
 *
 * @param environment all of it: nothing is inherited
 * @param stopSignal the signal that ends it promptly and cleanly, such as {@code TERM}
 * @param tier a child stops before the lower tiers, which it depends on
 */
public record ChildSpec(
    String name,
    List<String> command,
    Map<String, String> environment,
    BooleanSupplier ready,
    String stopSignal,
    int tier) {}
