package dev.attestry.token.wire;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.PublicKey;
import java.security.interfaces.RSAPublicKey;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.lang.JoseException;
import org.jspecify.annotations.Nullable;

/** The keys of a JWKS that the protocol can use: RSA of 2,048 to 8,192 bits. */
public record KeySet(List<Key> keys) {
  private static final int FEWEST_BITS = 2048;
  private static final int MOST_BITS = 8192;
  private static final int MOST_KEYS = 20;

  /**
   * A public key.
   *
   * @param use {@code sig} or {@code enc}; a key without one does both
   * @param exp Unix seconds
   */
  @Schema(name = "TacKey")
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Key(
      String kty,
      @Nullable String kid,
      @Nullable String use,
      @Nullable String alg,
      String n,
      String e,
      @Nullable Long exp) {
    public static Key of(String kid, String use, String n, String e, @Nullable Instant expiresAt) {
      return new Key(
          "RSA",
          kid,
          use,
          use.equals("sig") ? Jose.SIGNATURE : Jose.KEY_WRAP,
          n,
          e,
          expiresAt == null ? null : expiresAt.getEpochSecond());
    }

    public RSAPublicKey publicKey() {
      return parse().orElseThrow();
    }

    private Optional<RSAPublicKey> parse() {
      try {
        return Optional.of(
                new RsaJsonWebKey(Map.<String, Object>of("kty", kty, "n", n, "e", e))
                    .getRsaPublicKey())
            .filter(
                key ->
                    key.getModulus().bitLength() >= FEWEST_BITS
                        && key.getModulus().bitLength() <= MOST_BITS);
      } catch (JoseException | IllegalArgumentException fault) {
        return Optional.empty();
      }
    }
  }

  /** Keys of other kinds are passed over, and so are private members. */
  public static KeySet read(JsonNode jwks) {
    return new KeySet(
        jwks.path("keys")
            .valueStream()
            .filter(key -> key.path("kty").asText().equals("RSA"))
            .limit(MOST_KEYS)
            .map(
                key ->
                    new Key(
                        "RSA",
                        key.path("kid").textValue(),
                        key.path("use").textValue(),
                        key.path("alg").textValue(),
                        key.path("n").asText(),
                        key.path("e").asText(),
                        key.path("exp").isNumber() ? (long) key.path("exp").doubleValue() : null))
            .filter(key -> key.parse().isPresent())
            .toList());
  }

  public Optional<Key> forEncryption(Instant now) {
    return usable("enc", now).findFirst();
  }

  /** Without a {@code kid}, every signing key is a candidate. */
  public List<Key> forSignature(Optional<String> keyId, Instant now) {
    return usable("sig", now)
        .filter(key -> keyId.isEmpty() || keyId.get().equals(key.kid()))
        .toList();
  }

  private Stream<Key> usable(String use, Instant now) {
    return keys.stream()
        .filter(key -> key.use() == null || key.use().equals(use))
        .filter(key -> key.exp() == null || now.getEpochSecond() < key.exp());
  }

  /** The protocol's {@code kid}: the SHA-256 of the key's X.509 form. */
  public static String idOf(PublicKey key) {
    try {
      return Base64.getUrlEncoder()
          .withoutPadding()
          .encodeToString(MessageDigest.getInstance("SHA-256").digest(key.getEncoded()));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
