package dev.attestry.kyc.check;

import dev.attestry.kyc.mrz.CheckDigit;
import dev.attestry.kyc.mrz.Mrz;
import dev.attestry.kyc.mrz.PartialDate;
import dev.attestry.platform.contract.Check;
import dev.attestry.platform.contract.Reason;
import java.time.LocalDate;
import java.time.Period;
import java.util.Map;
import java.util.Optional;

/** Expiry and age. A date whose check digit fails decides nothing, for or against the holder. */
final class DateChecks {
  static final Reason BIRTHDATE_UNSURE = Reasons.uncertain("The birthdate could not be confirmed.");

  private DateChecks() {}

  /** A document is valid through its expiry day, by UTC. */
  static Check expiry(Mrz mrz, LocalDate today) {
    Optional<LocalDate> expiry =
        mrz.expiry().filter(day -> !mrz.failingCheckDigits().contains(CheckDigit.EXPIRY));
    if (expiry.isEmpty()) {
      return Checks.review(Check.EXPIRY, Reasons.uncertain("The expiry could not be confirmed."));
    }
    return expiry.get().isBefore(today)
        ? Checks.fail(Check.EXPIRY, Reasons.EXPIRED)
        : Checks.pass(Check.EXPIRY);
  }

  static Check age(Mrz mrz, int minAge, LocalDate today) {
    Check check =
        birthdate(mrz)
            .map(born -> age(born, minAge, today))
            .orElseGet(() -> Checks.review(Check.AGE, BIRTHDATE_UNSURE));
    return Checks.explained(check, null, Map.of("min_age", String.valueOf(minAge)));
  }

  /** With an unknown day or month, every day that it could be must give the same answer. */
  private static Check age(PartialDate born, int minAge, LocalDate today) {
    if (Period.between(born.latest(), today).getYears() >= minAge) {
      return Checks.pass(Check.AGE);
    }
    return Period.between(born.earliest(), today).getYears() < minAge
        ? Checks.fail(Check.AGE, Reasons.underAge(minAge))
        : Checks.review(
            Check.AGE,
            Reasons.uncertain("The age depends on a birthday that the document leaves out."));
  }

  static Optional<PartialDate> birthdate(Mrz mrz) {
    return mrz.birthdate().filter(born -> !mrz.failingCheckDigits().contains(CheckDigit.BIRTHDATE));
  }
}
