package dev.attestry.kyc.bench;

import dev.attestry.kyc.reader.MrzReading;

/** How a reading compares with its label, in number, dates and names. */
enum Outcome {
  RIGHT("right, and trusted"),
  RIGHT_FLAGGED("right, but flagged"),
  WRONG_FLAGGED("wrong, but flagged"),
  WRONG("wrong without a flag"),
  NOT_FOUND("not found");

  private final String description;

  Outcome(String description) {
    this.description = description;
  }

  static Outcome of(Label label, MrzReading reading) {
    if (label.agreesWith(reading.mrz())) {
      return reading.trustworthy() ? RIGHT : RIGHT_FLAGGED;
    }
    return reading.trustworthy() ? WRONG : WRONG_FLAGGED;
  }

  String description() {
    return description;
  }
}
