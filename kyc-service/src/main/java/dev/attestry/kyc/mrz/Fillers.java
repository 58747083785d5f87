package dev.attestry.kyc.mrz;

/** Takes the padding out of a field. */
final class Fillers {
  private Fillers() {}

  static String strip(String field) {
    return field.replaceAll("^<+|<+$", "");
  }

  static String toSpaces(String field) {
    return strip(field).replaceAll("<+", " ");
  }
}
