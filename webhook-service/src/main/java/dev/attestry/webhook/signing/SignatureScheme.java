package dev.attestry.webhook.signing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.Base64;
import java.util.Map;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** How a receiver can tell that a webhook is ours. */
public enum SignatureScheme {
  /** Standard Webhooks 1.0: HMAC-SHA256 over {@code id.timestamp.body}. */
  STANDARD;

  private static final String HMAC = "HmacSHA256";

  /** The headers that vouch for exactly these bytes. */
  public Map<String, String> headers(String secret, String id, Instant sentAt, byte[] body) {
    String timestamp = Long.toString(sentAt.getEpochSecond());
    byte[] signature = hmac(SigningSecret.key(secret), id + "." + timestamp + ".", body);
    return Map.of(
        "webhook-id", id,
        "webhook-timestamp", timestamp,
        "webhook-signature", "v1," + Base64.getEncoder().encodeToString(signature));
  }

  private static byte[] hmac(byte[] key, String lead, byte[] body) {
    try {
      Mac mac = Mac.getInstance(HMAC);
      mac.init(new SecretKeySpec(key, HMAC));
      mac.update(lead.getBytes(UTF_8));
      return mac.doFinal(body);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Cannot sign with " + HMAC, e);
    }
  }
}
