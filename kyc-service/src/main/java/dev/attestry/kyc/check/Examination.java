package dev.attestry.kyc.check;

import static java.util.Objects.requireNonNull;

import dev.attestry.kyc.mrz.Mrz;
import dev.attestry.kyc.mrz.PartialDate;
import dev.attestry.kyc.reader.MrzReading;
import dev.attestry.platform.contract.Check;
import dev.attestry.platform.contract.ExtractedData;
import dev.attestry.platform.contract.Person;
import dev.attestry.platform.contract.Submission;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs a submission's required checks on the zones that were read from its photos. */
public record Examination(
    Submission submission, Person declared, LocalDate today, List<String> models) {

  public Findings of(List<MrzReading> readings) {
    Optional<MrzReading> best =
        readings.stream()
            .max(
                Comparator.comparing(MrzReading::trustworthy)
                    .thenComparing(MrzReading::confidence));
    List<Check> checks =
        submission.requiredChecks().stream().map(type -> run(type, best, readings)).toList();
    return best.map(MrzReading::mrz)
        .map(mrz -> Findings.of(checks, extracted(mrz), mrz.name().truncated()))
        .orElseGet(() -> Findings.of(checks));
  }

  private Check run(String type, Optional<MrzReading> best, List<MrzReading> all) {
    Optional<Check> check =
        switch (type) {
          case Check.DOCUMENT -> Optional.of(DocumentCheck.run(best, all, models));
          case Check.EXPIRY -> best.map(reading -> DateChecks.expiry(reading.mrz(), today));
          case Check.AGE ->
              best.map(
                  reading ->
                      DateChecks.age(reading.mrz(), requireNonNull(submission.minAge()), today));
          case Check.DECLARED_DATA -> best.map(reading -> DeclaredDataCheck.run(reading, declared));
          case Check.REGISTRY -> Optional.of(Checks.skipped(type, Reasons.NO_REGISTRY));
          case Check.SCREENING -> Optional.of(Checks.skipped(type, Reasons.NO_WATCHLIST));
          default -> Optional.of(Checks.skipped(type, Reasons.notRun(type)));
        };
    return check.orElseGet(() -> Checks.skipped(type, Reasons.UNREADABLE));
  }

  private static ExtractedData extracted(Mrz mrz) {
    return new ExtractedData(
        unlessEmpty(mrz.name().given()),
        unlessEmpty(mrz.name().family()),
        mrz.birthdate().flatMap(PartialDate::exact).orElse(null),
        mrz.sex().code(),
        unlessEmpty(mrz.nationality()),
        mrz.documentType().code(),
        unlessEmpty(mrz.documentNumber()),
        mrz.expiry().orElse(null),
        unlessEmpty(mrz.issuingCountry()),
        null);
  }

  private static @Nullable String unlessEmpty(String text) {
    return text.isEmpty() ? null : text;
  }
}
