package dev.attestry.kyc.mrz;

/**
 * The holder's name, in capitals with single spaces.
 *
 * @param family the primary identifier; the whole name of a holder with only one
 * @param given all given names; empty if there are none
 * @param truncated the name fills its field, so it may have been cut (ICAO 9303-4, 4.2.3)
 */
public record MrzName(String family, String given, boolean truncated) {
  static MrzName of(String field) {
    boolean truncated = !field.endsWith("<");
    int split = field.indexOf("<<");
    if (split < 0) {
      return new MrzName(Fillers.toSpaces(field), "", truncated);
    }
    return new MrzName(
        Fillers.toSpaces(field.substring(0, split)),
        Fillers.toSpaces(field.substring(split)),
        truncated);
  }
}
