package dev.attestry.token.wire;

import static java.util.Objects.requireNonNull;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Why a message is not accepted. */
public final class Refusal extends RuntimeException {
  private final Reason reason;

  @Schema(name = "TacRefusal")
  public enum Reason {
    MALFORMED,
    UNSUPPORTED_VERSION,
    MISADDRESSED,
    UNSUPPORTED_ALGORITHM,
    DECRYPTION_FAILED,
    ISSUER_NOT_ALLOWED,
    UNKNOWN_KEY,
    TEST_MODE_KEY,
    INVALID_SIGNATURE,
    WRONG_AUDIENCE,
    EXPIRED,
    NOT_YET_VALID,
    LIFETIME_TOO_LONG,
    REPLAYED
  }

  public Refusal(Reason reason, String detail) {
    super(detail, null, false, false);
    this.reason = reason;
  }

  public Reason reason() {
    return reason;
  }

  public String detail() {
    return requireNonNull(getMessage());
  }
}
