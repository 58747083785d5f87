package dev.attestry.kyc.mrz;

import java.util.stream.Stream;

/** The holder's sex as the document states it. */
public enum Sex {
  FEMALE("F"),
  MALE("M"),
  UNSPECIFIED("X");

  private final String code;

  Sex(String code) {
    this.code = code;
  }

  /** The letter on the printed page: F, M or X. */
  public String code() {
    return code;
  }

  static Sex of(String field) {
    return Stream.of(values())
        .filter(sex -> sex.code.equals(field))
        .findFirst()
        .orElse(UNSPECIFIED);
  }
}
