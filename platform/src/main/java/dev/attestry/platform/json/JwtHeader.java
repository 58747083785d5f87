package dev.attestry.platform.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.attestry.platform.id.Ids;
import java.util.Base64;
import java.util.Optional;

/** Reads the header of a JWT that has yet to be verified. */
public final class JwtHeader {
  private JwtHeader() {}

  /** Empty unless the token is of this {@code typ}, and names a key by one of our ids. */
  public static Optional<String> keyId(String token, String type) {
    try {
      ObjectNode header =
          Json.read(Base64.getUrlDecoder().decode(token.split("\\.", 2)[0]), ObjectNode.class);
      return Optional.of(header.path("kid").asText())
          .filter(id -> Ids.isId(id) && header.path("typ").asText().equals(type));
    } catch (IllegalArgumentException | UnreadableJsonException e) {
      return Optional.empty();
    }
  }
}
