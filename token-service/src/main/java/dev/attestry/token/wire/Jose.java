package dev.attestry.token.wire;

import dev.attestry.platform.json.Json;
import dev.attestry.token.wire.Refusal.Reason;
import java.security.PrivateKey;
import java.security.ProviderException;
import java.security.PublicKey;
import java.util.List;
import java.util.Optional;
import org.jose4j.jwa.AlgorithmConstraints;
import org.jose4j.jwa.AlgorithmConstraints.ConstraintType;
import org.jose4j.jwe.JsonWebEncryption;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.lang.JoseException;

/** A JWT that is signed and then encrypted, with the protocol's algorithms and no others. */
public final class Jose {
  static final String SIGNATURE = "RS256";
  static final String KEY_WRAP = "RSA-OAEP-256";
  private static final String CIPHER = "A256GCM";

  private final JsonWebSignature jws;

  private Jose(JsonWebSignature jws) {
    this.jws = jws;
  }

  public static String seal(TacClaims claims, String keyId, PrivateKey ours, PublicKey theirs) {
    try {
      JsonWebSignature jws = new JsonWebSignature();
      jws.setAlgorithmHeaderValue(SIGNATURE);
      jws.setHeader("typ", "JWT");
      jws.setKeyIdHeaderValue(keyId);
      jws.setPayloadBytes(Json.write(claims));
      jws.setKey(ours);
      JsonWebEncryption jwe = new JsonWebEncryption();
      jwe.setAlgorithmHeaderValue(KEY_WRAP);
      jwe.setEncryptionMethodHeaderParameter(CIPHER);
      jwe.setContentTypeHeaderValue("JWT");
      jwe.setPayload(jws.getCompactSerialization());
      jwe.setKey(theirs);
      return jwe.getCompactSerialization();
    } catch (JoseException e) {
      throw new IllegalStateException("Cannot sign or encrypt a message", e);
    }
  }

  /** The JWE names no key, so each of ours is tried. */
  public static Jose decrypt(String compact, List<PrivateKey> ours) {
    String token =
        ours.stream()
            .flatMap(key -> decrypt(compact, key).stream())
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        Reason.DECRYPTION_FAILED,
                        "The part was altered, or encrypted to a key that is not ours."));
    try {
      JsonWebSignature jws = new JsonWebSignature();
      jws.setCompactSerialization(token);
      if (!SIGNATURE.equals(jws.getAlgorithmHeaderValue())) {
        throw new Refusal(
            Reason.UNSUPPORTED_ALGORITHM, "The token must be signed with " + SIGNATURE + ".");
      }
      jws.setAlgorithmConstraints(new AlgorithmConstraints(ConstraintType.PERMIT, SIGNATURE));
      return new Jose(jws);
    } catch (JoseException | ClassCastException e) {
      throw new Refusal(Reason.MALFORMED, "The part does not hold a signed JWT.");
    }
  }

  private static Optional<String> decrypt(String compact, PrivateKey key) {
    JsonWebEncryption jwe = new JsonWebEncryption();
    try {
      jwe.setCompactSerialization(compact);
      if (!KEY_WRAP.equals(jwe.getAlgorithmHeaderValue())
          || !CIPHER.equals(jwe.getEncryptionMethodHeaderParameter())
          || jwe.getHeader("zip") != null) {
        throw new Refusal(
            Reason.UNSUPPORTED_ALGORITHM,
            "The part must be encrypted with %s and %s, uncompressed.".formatted(KEY_WRAP, CIPHER));
      }
    } catch (JoseException | ClassCastException e) {
      throw new Refusal(Reason.MALFORMED, "The part is not a compact JWE.");
    }
    try {
      jwe.setKey(key);
      return Optional.of(jwe.getPayload());
    } catch (JoseException | IllegalArgumentException | ClassCastException | ProviderException e) {
      return Optional.empty();
    }
  }

  /** Nothing in them may be believed before {@link #isSignedBy}. */
  public TacClaims claims() {
    return TacClaims.read(jws.getUnverifiedPayloadBytes());
  }

  public Optional<String> keyId() {
    return Optional.ofNullable(jws.getObjectHeader("kid")).map(String::valueOf);
  }

  public boolean isSignedBy(PublicKey key) {
    try {
      jws.setKey(key);
      return jws.verifySignature();
    } catch (JoseException | ClassCastException e) {
      return false;
    }
  }
}
