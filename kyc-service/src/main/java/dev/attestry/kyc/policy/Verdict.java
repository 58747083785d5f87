package dev.attestry.kyc.policy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.attestry.kyc.check.Findings;
import dev.attestry.platform.contract.Reason;
import dev.attestry.platform.contract.RiskSignal;
import dev.attestry.platform.contract.Status;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A decision and all that explains it.
 *
 * @param rule the name of the rule that fired
 * @param signals null if the risk was not assessed
 * @param grounds what rules are applied to; null if none could have been
 */
public record Verdict(
    Status status,
    String rule,
    List<Reason> reasons,
    Findings findings,
    @Nullable List<RiskSignal> signals,
    @Nullable Grounds grounds) {
  public static final int HIGHEST_RISK = 100;

  /** The status that the checks alone gave, and the facts that a rule can name. */
  public record Grounds(Status status, ObjectNode facts) {}

  public Verdict(Status status, String rule, List<Reason> reasons, Findings findings) {
    this(status, rule, reasons, findings, null, null);
  }

  public static int scoreOf(List<RiskSignal> signals) {
    return Math.min(HIGHEST_RISK, signals.stream().mapToInt(RiskSignal::points).sum());
  }

  public List<String> verifiedFields() {
    return status == Status.APPROVED ? findings.vouchable() : List.of();
  }

  public Verdict assessed(List<RiskSignal> risk, @Nullable Grounds on) {
    return new Verdict(status, rule, reasons, findings, risk, on);
  }

  public Verdict with(Findings other) {
    return new Verdict(status, rule, reasons, other, signals, grounds);
  }

  /** Without what was read, and without the facts about the person. */
  public Verdict redacted() {
    Findings results =
        new Findings(findings.checks(), null, findings.vouchable(), findings.warnings());
    return new Verdict(status, rule, reasons, results, signals, null);
  }

  /** The new reasons come first. An approval keeps none. */
  public Verdict overruled(Status to, String by, List<Reason> why) {
    return new Verdict(
        to,
        by,
        to == Status.APPROVED
            ? List.of()
            : Stream.concat(why.stream(), reasons.stream()).distinct().toList(),
        findings,
        signals,
        grounds);
  }
}
