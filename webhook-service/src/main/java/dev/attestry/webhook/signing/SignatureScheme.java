package dev.attestry.webhook.signing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** How a receiver can tell that a webhook is ours. All are HMAC-SHA256. */
public enum SignatureScheme {
  /** Standard Webhooks 1.0: over {@code id.timestamp.body}, keyed by the secret's decoded bytes. */
  STANDARD,
  /** {@code t=…,v1=<hex>}: over {@code timestamp.body}, keyed by the secret's text. */
  TIMESTAMPED,
  /** Over the body alone, keyed by the secret's text. */
  HEX;

  /** A hex receiver compares a whole header, so the old secret's signature needs another one. */
  public static final String PREVIOUS_SUFFIX = "-Previous";

  private static final String HMAC = "HmacSHA256";

  public String defaultHeader() {
    return this == STANDARD ? "webhook-signature" : "X-Webhook-Signature";
  }

  /** The headers that vouch for exactly these bytes. */
  public Map<String, String> headers(
      String header, Secrets secrets, String id, Instant sentAt, byte[] body) {
    String timestamp = Long.toString(sentAt.getEpochSecond());
    List<String> signatures =
        secrets.signingAt(sentAt).stream()
            .map(secret -> sign(secret, id, timestamp, body))
            .toList();
    Map<String, String> headers = new HashMap<>();
    headers.put("webhook-id", id);
    headers.put("webhook-timestamp", timestamp);
    headers.put(
        header,
        switch (this) {
          case STANDARD -> signatures.stream().map(each -> "v1," + each).collect(joining(" "));
          case TIMESTAMPED -> "t=" + timestamp + ",v1=" + String.join(",v1=", signatures);
          case HEX -> signatures.get(0);
        });
    if (this == HEX && signatures.size() > 1) {
      headers.put(header + PREVIOUS_SUFFIX, signatures.get(1));
    }
    return headers;
  }

  private String sign(String secret, String id, String timestamp, byte[] body) {
    return switch (this) {
      case STANDARD ->
          Base64.getEncoder()
              .encodeToString(hmac(SigningSecret.key(secret), id + "." + timestamp + ".", body));
      case TIMESTAMPED ->
          HexFormat.of().formatHex(hmac(secret.getBytes(UTF_8), timestamp + ".", body));
      case HEX -> HexFormat.of().formatHex(hmac(secret.getBytes(UTF_8), "", body));
    };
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
