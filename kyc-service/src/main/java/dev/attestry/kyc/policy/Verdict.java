package dev.attestry.kyc.policy;

import dev.attestry.kyc.check.Findings;
import dev.attestry.platform.contract.Reason;
import dev.attestry.platform.contract.Status;
import java.util.List;

/**
 * A decision and all that explains it.
 *
 * @param rule the name of the policy's rule that fired
 */
public record Verdict(Status status, String rule, List<Reason> reasons, Findings findings) {
  public List<String> verifiedFields() {
    return status == Status.APPROVED ? findings.vouchable() : List.of();
  }
}
