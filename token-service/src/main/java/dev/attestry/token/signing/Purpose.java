package dev.attestry.token.signing;

import java.time.Duration;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A kind of token. Each has keys of its own, so that none can pass for another. */
@Schema(name = "SigningKeyPurpose")
public enum Purpose {
  /** Its {@code typ} is the one that stock libraries accept without being told to. */
  IDENTITY("JWT", Duration.ofHours(1));

  private final String type;
  private final Duration tokenLifetime;

  Purpose(String type, Duration tokenLifetime) {
    this.type = type;
    this.tokenLifetime = tokenLifetime;
  }

  String type() {
    return type;
  }

  Duration tokenLifetime() {
    return tokenLifetime;
  }
}
