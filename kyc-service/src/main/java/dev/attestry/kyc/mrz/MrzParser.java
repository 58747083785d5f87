package dev.attestry.kyc.mrz;

import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Parses the five formats of ICAO 9303 and says which check digits fail. */
public final class MrzParser {
  private static final Pattern CHARACTERS = Pattern.compile("[A-Z][A-Z0-9<]+");

  private final MrzFormat format;
  private final String zone;

  private MrzParser(MrzFormat format, String zone) {
    this.format = format;
    this.zone = zone;
  }

  /**
   * Empty unless the lines have the shape and the alphabet of a zone.
   *
   * @param today settles the centuries of the dates
   */
  public static Optional<Mrz> parse(List<String> lines, LocalDate today) {
    String zone = String.join("", lines);
    if (!CHARACTERS.matcher(zone).matches()
        || lines.stream().anyMatch(line -> line.length() != lines.get(0).length())) {
      return Optional.empty();
    }
    return MrzFormat.of(lines.size(), lines.get(0).length(), zone.charAt(0))
        // The French card of 1988 to 2021 has the shape of TD2 but a layout of its own.
        .filter(format -> format != MrzFormat.TD2 || !zone.startsWith("IDFRA"))
        .map(format -> new MrzParser(format, zone).parse(today));
  }

  private Mrz parse(LocalDate today) {
    DocumentNumber number =
        DocumentNumber.of(
            format, cut(MrzField.NUMBER), cut(MrzField.NUMBER_CHECK), cut(MrzField.OPTIONAL));
    Optional<LocalDate> expiry = MrzDates.expiry(cut(MrzField.EXPIRY), today);
    LocalDate bornBy = expiry.filter(today::isAfter).orElse(today);
    return new Mrz(
        format,
        DocumentType.of(cut(MrzField.DOCUMENT_CODE)),
        Countries.of(cut(MrzField.ISSUER)),
        number.value(),
        MrzName.of(cut(MrzField.NAME)),
        Countries.of(cut(MrzField.NATIONALITY)),
        Sex.of(cut(MrzField.SEX)),
        MrzDates.birth(cut(MrzField.BIRTHDATE), bornBy),
        expiry,
        failingCheckDigits(number));
  }

  private Set<CheckDigit> failingCheckDigits(DocumentNumber number) {
    Set<CheckDigit> failing = EnumSet.noneOf(CheckDigit.class);
    if (!number.checked()) {
      failing.add(CheckDigit.DOCUMENT_NUMBER);
    }
    if (fails(cut(MrzField.BIRTHDATE), MrzField.BIRTHDATE_CHECK)) {
      failing.add(CheckDigit.BIRTHDATE);
    }
    if (fails(cut(MrzField.EXPIRY), MrzField.EXPIRY_CHECK)) {
      failing.add(CheckDigit.EXPIRY);
    }
    if (fails(cut(MrzField.OPTIONAL), MrzField.OPTIONAL_CHECK)) {
      failing.add(CheckDigit.OPTIONAL_DATA);
    }
    if (fails(composite(), MrzField.COMPOSITE_CHECK)) {
      failing.add(CheckDigit.COMPOSITE);
    }
    return Collections.unmodifiableSet(failing);
  }

  private boolean fails(String covered, MrzField digitField) {
    String digit = cut(digitField);
    return !digit.isEmpty() && !CheckDigit.holds(covered, digit);
  }

  private String composite() {
    StringBuilder covered = new StringBuilder();
    for (int position = 0; position < zone.length(); position++) {
      switch (format.fieldAt(position)) {
        case DOCUMENT_CODE, ISSUER, NAME, NATIONALITY, SEX, COMPOSITE_CHECK -> {}
        default -> covered.append(zone.charAt(position));
      }
    }
    return covered.toString();
  }

  private String cut(MrzField field) {
    return Layout.of(format).cut(zone, field);
  }
}
