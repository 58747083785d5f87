package dev.attestry.token.wire;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.attestry.platform.json.Json;
import dev.attestry.platform.json.UnreadableJsonException;
import dev.attestry.token.wire.Refusal.Reason;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One recipient's JWT. The issuer and the audience are bare domains, and times are Unix seconds.
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record TacClaims(
    String iss,
    String aud,
    long iat,
    @Nullable Long nbf,
    long exp,
    String jti,
    @Nullable JsonNode data) {
  public static final Duration TOLERANCE = Duration.ofMinutes(5);

  /** Bounds how long a {@code jti} must be remembered. */
  public static final int LONGEST_SECONDS = 86_400;

  static TacClaims read(byte[] json) {
    JsonNode claims;
    try {
      claims = Json.read(json, ObjectNode.class);
    } catch (UnreadableJsonException e) {
      throw new Refusal(Reason.MALFORMED, "The token's claims are not a JSON object.");
    }
    if (!claims.path("aud").isTextual()) {
      throw new Refusal(Reason.WRONG_AUDIENCE, "The claim aud must be one domain, as a string.");
    }
    return new TacClaims(
        text(claims, "iss").toLowerCase(Locale.ROOT),
        text(claims, "aud").toLowerCase(Locale.ROOT),
        time(claims, "iat"),
        claims.has("nbf") ? time(claims, "nbf") : null,
        time(claims, "exp"),
        text(claims, "jti"),
        claims.get("data"));
  }

  public void check(String domain, Instant now) {
    long seconds = now.getEpochSecond();
    long tolerance = TOLERANCE.toSeconds();
    if (!aud.equals(domain)) {
      throw new Refusal(
          Reason.WRONG_AUDIENCE, "The token was signed for another domain than " + domain + ".");
    }
    if (exp <= seconds - tolerance) {
      throw new Refusal(Reason.EXPIRED, "The token expired at " + Instant.ofEpochSecond(exp) + ".");
    }
    if (Math.max(iat, requireNonNullElse(nbf, iat)) > seconds + tolerance) {
      throw new Refusal(Reason.NOT_YET_VALID, "The token's iat or nbf lies in the future.");
    }
    if (exp - iat > LONGEST_SECONDS) {
      throw new Refusal(Reason.LIFETIME_TOO_LONG, "A token may last a day at most.");
    }
  }

  private static String text(JsonNode claims, String name) {
    String text = claims.path(name).textValue();
    if (text == null || text.isEmpty() || text.indexOf('\0') >= 0) {
      throw new Refusal(Reason.MALFORMED, "The claim " + name + " must be a string.");
    }
    return text;
  }

  private static long time(JsonNode claims, String name) {
    JsonNode time = claims.path(name);
    if (!time.isNumber() || !(time.doubleValue() >= 0 && time.doubleValue() < 1e14)) {
      throw new Refusal(Reason.MALFORMED, "The claim " + name + " must be a time in Unix seconds.");
    }
    return (long) time.doubleValue();
  }
}
