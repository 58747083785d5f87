package dev.attestry.webhook.signing;

import java.security.SecureRandom;
import java.util.Base64;

/**
 * An endpoint's secret in the form of Standard Webhooks: {@code whsec_}, then the key in base64.
 */
public final class SigningSecret {
  private static final String PREFIX = "whsec_";
  private static final int KEY_BYTES = 32;
  private static final SecureRandom RANDOM = new SecureRandom();

  private SigningSecret() {}

  public static String next() {
    byte[] key = new byte[KEY_BYTES];
    RANDOM.nextBytes(key);
    return PREFIX + Base64.getEncoder().encodeToString(key);
  }

  static byte[] key(String secret) {
    return Base64.getDecoder().decode(secret.substring(PREFIX.length()));
  }
}
