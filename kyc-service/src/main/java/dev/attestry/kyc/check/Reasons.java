package dev.attestry.kyc.check;

import dev.attestry.platform.contract.Reason;

/** The reason codes, each with the words that go with it. */
public final class Reasons {
  public static final Reason UNREADABLE =
      new Reason(
          "document_unreadable",
          "No machine readable zone could be read. Photograph the whole passport page, or both"
              + " sides of the card, sharp and without glare.");
  static final Reason EXPIRED = new Reason("document_expired", "The document has expired.");
  static final Reason NO_REGISTRY =
      new Reason("registry_unavailable", "No registry is connected, so the check could not run.");
  static final Reason NO_WATCHLIST =
      new Reason("screening_unavailable", "No watchlist is loaded, so the check could not run.");
  static final Reason NAME_TRUNCATED =
      new Reason(
          "name_truncated",
          "The name fills its field and may be cut short, so it is not among the verified fields.");

  private Reasons() {}

  public static Reason uncertain(String message) {
    return new Reason("document_uncertain", message);
  }

  public static Reason mismatch(String message) {
    return new Reason("document_mismatch", message);
  }

  public static Reason notRun(String type) {
    return new Reason("check_unavailable", "The check " + type + " could not run.");
  }

  static Reason underAge(int minAge) {
    return new Reason("under_age", "The holder is younger than " + minAge + ".");
  }
}
