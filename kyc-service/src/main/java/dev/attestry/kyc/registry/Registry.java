package dev.attestry.kyc.registry;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.attestry.kyc.check.Checks;
import dev.attestry.kyc.check.Findings;
import dev.attestry.kyc.validation.Subject;
import dev.attestry.platform.contract.Check;
import dev.attestry.platform.contract.ExtractedData;
import dev.attestry.platform.contract.Reason;
import dev.attestry.platform.contract.RegistryData;
import dev.attestry.platform.fetch.FetchException;
import dev.attestry.platform.fetch.Fetcher;
import dev.attestry.platform.id.Ids;
import dev.attestry.platform.json.Json;
import dev.attestry.platform.json.UnreadableJsonException;
import dev.attestry.platform.work.Deadline;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Asks the connected registry whether it knows a document as it was read. */
@Singleton
public final class Registry {
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  private final Connectors connectors;
  private final Fetcher sources;
  private final Clock clock;

  Registry(Connectors connectors, Fetcher sources, Clock clock) {
    this.connectors = connectors;
    this.sources = sources;
    this.clock = clock;
  }

  /** The result is null if nothing was asked. */
  public record Outcome(Check check, RegistryData.@Nullable Result result) {}

  private record Question(
      String id,
      String organizationId,
      boolean livemode,
      String sessionId,
      @Nullable String externalRef,
      @Nullable String taxId,
      ExtractedData document) {}

  /** Blocks for a few seconds at most. Call it outside a transaction. */
  public Outcome ask(Subject subject, Findings findings) {
    Optional<Connector> connector = connectors.inForce(subject.tenant());
    ExtractedData read = findings.extracted();
    if (connector.isEmpty()) {
      return new Outcome(
          unavailable("No registry is connected, so the check could not run."), null);
    }
    if (read == null || read.documentNumber() == null) {
      return new Outcome(
          Checks.skipped(
              Check.REGISTRY,
              new Reason("registry_data_missing", "There is no document number to look up.")),
          null);
    }
    String id = Ids.next("ask");
    byte[] body =
        Json.write(
            new Question(
                id,
                subject.tenant().organizationId(),
                subject.tenant().livemode(),
                subject.sessionId(),
                subject.externalRef(),
                subject.basis().declared().taxId(),
                read));
    try {
      byte[] answer =
          sources.post(
              connector.get().url(),
              connector.get().headers(id, clock.instant(), body),
              body,
              Deadline.in(PATIENCE));
      RegistryData.Result result = resultIn(answer);
      return new Outcome(judge(result, findings), result);
    } catch (FetchException e) {
      return new Outcome(
          unavailable("The registry " + e.getMessage() + "."), RegistryData.Result.UNAVAILABLE);
    }
  }

  private static RegistryData.Result resultIn(byte[] answer) {
    try {
      // By its name alone: a mapper would take the number 0 for the first constant.
      String text = Json.read(answer, ObjectNode.class).path("result").asText();
      return Arrays.stream(RegistryData.Result.values())
          .filter(result -> Json.name(result).equals(text))
          .findFirst()
          .orElse(RegistryData.Result.UNAVAILABLE);
    } catch (UnreadableJsonException e) {
      return RegistryData.Result.UNAVAILABLE;
    }
  }

  /** A document that may be misread is not refused for the misreading. */
  static Check judge(RegistryData.Result result, Findings findings) {
    if (result == RegistryData.Result.MATCH) {
      return Checks.pass(Check.REGISTRY);
    }
    if (result == RegistryData.Result.UNAVAILABLE) {
      return unavailable("The registry's answer had no result of match, mismatch or not_found.");
    }
    Reason reason =
        new Reason(
            "registry_mismatch",
            result == RegistryData.Result.MISMATCH
                ? "The registry has other data for this document."
                : "The registry does not know this document.");
    boolean sure =
        findings.checks().stream()
            .noneMatch(
                check ->
                    check.type().equals(Check.DOCUMENT)
                        && (check.result() != Check.Result.PASS || Checks.isCleared(check)));
    return sure ? Checks.fail(Check.REGISTRY, reason) : Checks.review(Check.REGISTRY, reason);
  }

  private static Check unavailable(String message) {
    return Checks.skipped(Check.REGISTRY, new Reason("registry_unavailable", message));
  }
}
