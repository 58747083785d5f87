package dev.attestry.platform.contract;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What kyc-service is to decide on.
 *
 * @param files the only files that count, whatever arrives later
 * @param requiredChecks the check types that must all pass for an approval
 * @param retriesLeft how many more submissions may follow this one
 */
public record Submission(
    List<PinnedFile> files,
    List<String> requiredChecks,
    @Nullable Integer minAge,
    int retriesLeft,
    @Nullable SandboxOutcome sandboxOutcome) {
  public record PinnedFile(String id, Slot slot, String sha256) {}
}
