package dev.attestry.platform.signing;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A signing key only ever moves down this list. */
@Schema(name = "SigningKeyStatus")
public enum KeyStatus {
  /** Published, so that verifiers have it by the time it signs. */
  NEXT,
  ACTIVE,
  /** Signs no more, and is published until its last token has expired. */
  RETIRED,
  /** Compromised: neither signs nor is published. */
  WITHDRAWN;

  boolean keepsPrivateKey() {
    return this == NEXT || this == ACTIVE;
  }
}
