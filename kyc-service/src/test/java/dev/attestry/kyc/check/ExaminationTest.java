package dev.attestry.kyc.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.attestry.kyc.mrz.CheckDigit;
import dev.attestry.kyc.mrz.DocumentType;
import dev.attestry.kyc.mrz.Mrz;
import dev.attestry.kyc.mrz.MrzFormat;
import dev.attestry.kyc.mrz.MrzName;
import dev.attestry.kyc.mrz.PartialDate;
import dev.attestry.kyc.mrz.Sex;
import dev.attestry.kyc.reader.MrzReading;
import dev.attestry.platform.contract.Check;
import dev.attestry.platform.contract.Person;
import dev.attestry.platform.contract.Reason;
import dev.attestry.platform.contract.Submission;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExaminationTest {
  private static final LocalDate TODAY = LocalDate.of(2026, 2, 28);
  private static final LocalDate BORN = LocalDate.of(1988, 3, 14);
  private static final MrzName NAME = new MrzName("MUELLER", "ANNA MARIA", false);

  @ParameterizedTest
  @CsvSource({"2026-02-27, FAIL", "2026-02-28, PASS"})
  void documentIsValidThroughItsExpiryDay(LocalDate expiry, Check.Result result) {
    assertThat(
            check(Check.EXPIRY, Person.UNKNOWN, sure(mrz(NAME, PartialDate.of(BORN), expiry)))
                .result())
        .isEqualTo(result);
  }

  @ParameterizedTest
  @CsvSource({
    "2008-02-28, 2008-02-28, PASS",
    "2008-02-29, 2008-02-29, FAIL",
    "2007-01-01, 2007-12-31, PASS",
    "2008-01-01, 2008-12-31, REVIEW",
    "2009-01-01, 2009-12-31, FAIL"
  })
  void eighteenMeansEveryPossibleBirthdayHasCome(
      LocalDate earliest, LocalDate latest, Check.Result result) {
    assertThat(
            check(
                    Check.AGE,
                    Person.UNKNOWN,
                    sure(mrz(NAME, new PartialDate(earliest, latest), TODAY)))
                .result())
        .isEqualTo(result);
  }

  @Test
  void dateWhoseDigitFailsDecidesNothingAndIsReportedAsRead() {
    MrzReading reading =
        sure(mrz(NAME, PartialDate.of(TODAY), BORN, CheckDigit.BIRTHDATE, CheckDigit.EXPIRY));
    Findings findings =
        examine(
            List.of(Check.DOCUMENT, Check.EXPIRY, Check.AGE, Check.DECLARED_DATA),
            declared(null, null, BORN),
            reading);
    assertThat(findings.checks()).extracting(Check::result).containsOnly(Check.Result.REVIEW);
    assertThat(findings.checks().get(0).reasons().get(0).message()).contains("birthdate, expiry");
    assertThat(findings.extracted().documentExpiry()).isEqualTo(BORN);
  }

  @ParameterizedTest
  @CsvSource({
    "Anna, Müller, 1988-03-14, true, PASS",
    ", , 1988-03-15, true, FAIL",
    "Anna, Miller, , true, FAIL",
    "Anna, Miller, , false, REVIEW",
    "Berta, , 1988-03-14, true, FAIL"
  })
  void declaredDataMustAgreeWithASureReading(
      String given, String family, LocalDate born, boolean nameCertain, Check.Result result) {
    MrzReading reading =
        new MrzReading(mrz(NAME, PartialDate.of(BORN), TODAY), 1, nameCertain, true);
    assertThat(check(Check.DECLARED_DATA, declared(given, family, born), reading).result())
        .isEqualTo(result);
  }

  @ParameterizedTest
  @CsvSource({"false, true", "true, false"})
  void unsureReadingIsNoPass(boolean nameCertain, boolean detailsCertain) {
    MrzReading reading =
        new MrzReading(mrz(NAME, PartialDate.of(BORN), TODAY), 1, nameCertain, detailsCertain);
    assertThat(check(Check.DOCUMENT, Person.UNKNOWN, reading).result())
        .isEqualTo(Check.Result.REVIEW);
  }

  @Test
  void twoDifferentDocumentsFailAndTheSameOneTwicePasses() {
    MrzReading one = sure(mrz(NAME, PartialDate.of(BORN), TODAY));
    MrzReading other =
        sure(mrz(new MrzName("OKONKWO", "DANIEL", false), PartialDate.of(BORN), TODAY));
    assertThat(check(Check.DOCUMENT, Person.UNKNOWN, one, other).reasons())
        .extracting(Reason::code)
        .containsExactly("document_mismatch");
    assertThat(check(Check.DOCUMENT, Person.UNKNOWN, one, one).result())
        .isEqualTo(Check.Result.PASS);
  }

  @Test
  void nameThatMayBeCutAndPartialBirthdateAreNotVouchedFor() {
    MrzReading reading =
        sure(
            mrz(
                new MrzName("MUELLER", "ANNA MAR", true),
                new PartialDate(BORN.withDayOfMonth(1), BORN.withDayOfMonth(31)),
                TODAY));
    Findings findings = examine(List.of(Check.DOCUMENT), Person.UNKNOWN, reading);
    assertThat(findings.vouchable())
        .contains("document_number")
        .doesNotContain("given_name", "family_name", "birthdate", "address");
    assertThat(findings.warnings()).extracting(Reason::code).containsExactly("name_truncated");
  }

  @ParameterizedTest
  @ValueSource(strings = {Check.REGISTRY, Check.SCREENING, "of_a_later_version"})
  void checkThatCannotRunIsSkippedWithItsReason(String type) {
    Check check = check(type, Person.UNKNOWN, sure(mrz(NAME, PartialDate.of(BORN), TODAY)));
    assertThat(check.result()).isEqualTo(Check.Result.SKIPPED);
    assertThat(check.reasons()).hasSize(1);
  }

  private static Mrz mrz(MrzName name, PartialDate born, LocalDate expiry, CheckDigit... failing) {
    return new Mrz(
        MrzFormat.TD3,
        DocumentType.PASSPORT,
        "DE",
        "C01X00T47",
        name,
        "DE",
        Sex.FEMALE,
        Optional.of(born),
        Optional.of(expiry),
        Set.of(failing));
  }

  private static MrzReading sure(Mrz mrz) {
    return new MrzReading(mrz, 1, true, true);
  }

  private static Person declared(String given, String family, LocalDate born) {
    return new Person(given, family, born, null, null, null);
  }

  private static Check check(String type, Person declared, MrzReading... readings) {
    return examine(List.of(type), declared, readings).checks().get(0);
  }

  private static Findings examine(List<String> types, Person declared, MrzReading... readings) {
    return new Examination(
            new Submission(List.of(), types, 18, 2, null), declared, TODAY, List.of("model"))
        .of(List.of(readings));
  }
}
