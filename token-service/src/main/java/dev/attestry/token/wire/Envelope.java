package dev.attestry.token.wire;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.attestry.platform.json.Json;
import dev.attestry.platform.json.UnreadableJsonException;
import dev.attestry.token.wire.Refusal.Reason;
import java.util.Base64;
import java.util.List;
import java.util.Locale;

/** The value of the header {@code TAC-Protocol}: one encrypted token for each recipient. */
public record Envelope(String version, List<Part> recipients) {
  public static final int LONGEST = 102_400;
  private static final String VERSION = "2025-08-27";

  /**
   * One recipient's token.
   *
   * @param kid the recipient's domain
   */
  public record Part(String kid, String jwe) {}

  public static String write(List<Part> parts) {
    return Base64.getEncoder().encodeToString(Json.write(new Envelope(VERSION, parts)));
  }

  /** The first JWE that is addressed to one of the domains. */
  public static Part partFor(String message, List<String> domains) {
    JsonNode envelope = parse(message.strip());
    if (!envelope.path("version").isTextual() || !envelope.path("recipients").isArray()) {
      throw new Refusal(Reason.MALFORMED, "The message has no version or no recipients.");
    }
    if (!envelope.path("version").asText().equals(VERSION)) {
      throw new Refusal(Reason.UNSUPPORTED_VERSION, "Only the version " + VERSION + " is read.");
    }
    return envelope
        .path("recipients")
        .valueStream()
        .map(
            each ->
                new Part(
                    each.path("kid").asText().toLowerCase(Locale.ROOT), each.path("jwe").asText()))
        .filter(part -> domains.contains(part.kid()))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    Reason.MISADDRESSED,
                    "The message has no part for " + String.join(" or ", domains) + "."));
  }

  private static JsonNode parse(String message) {
    if (message.length() > LONGEST) {
      throw new Refusal(
          Reason.MALFORMED, "The message is longer than %d characters.".formatted(LONGEST));
    }
    try {
      return Json.read(Base64.getDecoder().decode(message), ObjectNode.class);
    } catch (IllegalArgumentException | UnreadableJsonException e) {
      throw new Refusal(Reason.MALFORMED, "The message is not standard base64 of a JSON object.");
    }
  }
}
