package dev.attestry.kyc.mrz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.attestry.kyc.specimen.Specimen;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MrzParserTest {
  private static final LocalDate TODAY = LocalDate.of(2026, 6, 1);
  private static final String CARD_DATES = "7408122F1204159UTO<<<<<<<<<<<6";
  private static final String CARD_NAME = "ERIKSSON<<ANNA<MARIA<<<<<<<<<<";

  @Test
  void readsTheStandardsOwnExample() {
    assertThat(
            parse(
                "P<UTOERIKSSON<<ANNA<MARIA<<<<<<<<<<<<<<<<<<<",
                "L898902C36UTO7408122F1204159ZE184226B<<<<<10"))
        .isEqualTo(
            new Mrz(
                MrzFormat.TD3,
                DocumentType.PASSPORT,
                "UTO",
                "L898902C3",
                new MrzName("ERIKSSON", "ANNA MARIA", false),
                "UTO",
                Sex.FEMALE,
                Optional.of(PartialDate.of(LocalDate.of(1974, 8, 12))),
                Optional.of(LocalDate.of(2012, 4, 15)),
                Set.of()));
  }

  @ParameterizedTest
  @CsvSource({"D<<, DE", "SWE, SE", "GBR, GB", "UTO, UTO", "XXA, XXA"})
  void countriesBecomeAlpha2WhereThereIsOne(String printed, String country) {
    assertThat(
            parse("I<" + printed + "D231458907<<<<<<<<<<<<<<<", CARD_DATES, CARD_NAME)
                .issuingCountry())
        .isEqualTo(country);
  }

  @ParameterizedTest
  @CsvSource({
    "I<, ID_CARD",
    "ID, ID_CARD",
    "IR, RESIDENCE_PERMIT",
    "AR, RESIDENCE_PERMIT",
    "AC, OTHER",
    "D1, OTHER"
  })
  void documentCodeGivesTheType(String code, DocumentType type) {
    assertThat(parse(code + "UTOD231458907<<<<<<<<<<<<<<<", CARD_DATES, CARD_NAME).documentType())
        .isEqualTo(type);
  }

  @ParameterizedTest
  @CsvSource({"1004, true", "1000, true", "1001, false"})
  void longNumberHoldsUnderEitherConvention(String overflow, boolean holds) {
    Mrz mrz = parse("I<UTOD23145890<" + overflow + "<".repeat(11), CARD_DATES, CARD_NAME);

    assertThat(mrz.documentNumber()).isEqualTo("D23145890100");
    assertThat(mrz.failingCheckDigits().contains(CheckDigit.DOCUMENT_NUMBER)).isEqualTo(!holds);
  }

  @Test
  void fillerStandsForADigitOnlyOverAnEmptyField() {
    assertThat(parse(Specimen.PASSPORT.zoneWith(86, '<')).failingCheckDigits()).isEmpty();
    assertThat(parse(Specimen.PASSPORT.zoneWith(53, '<')).failingCheckDigits())
        .contains(CheckDigit.DOCUMENT_NUMBER);
  }

  @ParameterizedTest
  @CsvSource({
    "SUKARNO<<<<<<<<<<<<<<<<<<<<<<<, SUKARNO, '', false",
    "<<ANNA<MARIA<<<<<<<<<<<<<<<<<<, '', ANNA MARIA, false",
    "DE<LA<CRUZ<<MARIA<DEL<CARMEN<G, DE LA CRUZ, MARIA DEL CARMEN G, true"
  })
  void splitsNames(String field, String family, String given, boolean truncated) {
    assertThat(parse("I<UTOD231458907<<<<<<<<<<<<<<<", CARD_DATES, field).name())
        .isEqualTo(new MrzName(family, given, truncated));
  }

  @ParameterizedTest
  @CsvSource({
    "490101, 310101, 1949-01-01, 2031-01-01",
    "260601, 310101, 2026-06-01, 2031-01-01",
    "260602, 310101, 1926-06-02, 2031-01-01",
    "200101, 990101, 1920-01-01, 1999-01-01",
    "000229, 310101, 2000-02-29, 2031-01-01",
    "7408<<, 310101, 1974-08, 2031-01-01",
    "74<<<<, 310101, 1974, 2031-01-01",
    "<<<<<<, <<<<<<, ,",
    "740230, 311301, ,",
    "740800, 3101<<, ,",
    "7A0812, 310132, ,"
  })
  void datesGetTheirCenturyAndImpossibleOnesAreAbsent(
      String born, String expires, String birthdate, LocalDate expiry) {
    Mrz mrz =
        parse(
            "I<UTOD231458907<<<<<<<<<<<<<<<",
            born + "0F" + expires + "0UTO<<<<<<<<<<<0",
            CARD_NAME);

    assertThat(mrz.birthdate().map(PartialDate::toString))
        .isEqualTo(Optional.ofNullable(birthdate));
    assertThat(mrz.expiry()).isEqualTo(Optional.ofNullable(expiry));
  }

  @Test
  void unknownDaySpansItsMonth() {
    assertThat(MrzDates.birth("0802<<", TODAY))
        .contains(new PartialDate(LocalDate.of(2008, 2, 1), LocalDate.of(2008, 2, 29)));
  }

  @Test
  void refusesOtherShapes() {
    assertThat(MrzParser.parse(List.of(), TODAY)).isEmpty();
    assertThat(MrzParser.parse(List.of(CARD_NAME, CARD_DATES), TODAY)).isEmpty();
    assertThat(MrzParser.parse(Specimen.PASSPORT.zoneWith(7, '?'), TODAY)).isEmpty();
    assertThat(
            MrzParser.parse(
                List.of("IDFRADUPONT" + "<".repeat(25), "8806923102858CLAIRE<<<<<<<<6512068F6"),
                TODAY))
        .isEmpty();
  }

  private static Mrz parse(String... lines) {
    return parse(List.of(lines));
  }

  private static Mrz parse(List<String> lines) {
    return MrzParser.parse(lines, TODAY).orElseThrow();
  }
}
