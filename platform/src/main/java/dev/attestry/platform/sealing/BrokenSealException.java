package dev.attestry.platform.sealing;

import java.security.GeneralSecurityException;

/** A sealed value was altered, moved, or sealed with a key that is not in the keyset. */
public final class BrokenSealException extends RuntimeException {
  BrokenSealException(String place, GeneralSecurityException cause) {
    super("No key in the keyset opens the sealed value of " + place, cause);
  }
}
