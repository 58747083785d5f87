package dev.attestry.kyc.mrz;

import java.util.Locale;
import java.util.Set;

/** What a document's code says that it is. */
public enum DocumentType {
  PASSPORT,
  ID_CARD,
  RESIDENCE_PERMIT,
  VISA,
  OTHER;

  /** The standard leaves the second letter to the issuer; these are in use for residence. */
  private static final Set<String> RESIDENCE_CODES = Set.of("AR", "CR", "IR", "IT", "C1", "C2");

  /** The name in the API, such as {@code id_card}. */
  public String code() {
    return name().toLowerCase(Locale.ROOT);
  }

  static DocumentType of(String code) {
    if (RESIDENCE_CODES.contains(code)) {
      return RESIDENCE_PERMIT;
    }
    return switch (code.charAt(0)) {
      case 'P' -> PASSPORT;
      case 'V' -> VISA;
      case 'R' -> RESIDENCE_PERMIT;
      // AC is a crew member certificate (ICAO 9303-5, 4.2.2).
      case 'I', 'A', 'C' -> code.equals("AC") ? OTHER : ID_CARD;
      default -> OTHER;
    };
  }
}
