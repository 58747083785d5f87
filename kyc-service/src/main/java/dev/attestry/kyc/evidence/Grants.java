package dev.attestry.kyc.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.attestry.platform.contract.GrantKeyState;
import dev.attestry.platform.contract.UploadGrant;
import dev.attestry.platform.json.Json;
import dev.attestry.platform.json.JwtHeader;
import dev.attestry.platform.problem.Problem;
import dev.attestry.platform.state.SharedState;
import io.smallrye.jwt.algorithm.SignatureAlgorithm;
import io.smallrye.jwt.auth.principal.DefaultJWTParser;
import io.smallrye.jwt.auth.principal.JWTAuthContextInfo;
import io.smallrye.jwt.auth.principal.ParseException;
import jakarta.inject.Singleton;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.spec.X509EncodedKeySpec;
import java.util.Base64;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jose4j.jwt.consumer.InvalidJwtException;

/** Verifies upload grants against the keys that session-service has published. */
@Singleton
final class Grants {
  /**
   * An ES256 signature is 86 characters, the last with four spare bits. Decoders ignore those, so
   * without this a grant with its last character altered could still verify.
   */
  private static final Pattern COMPACT = Pattern.compile("[\\w-]+\\.[\\w-]+\\.[\\w-]{85}[AQgw]");

  private final SharedState state;

  Grants(SharedState state) {
    this.state = state;
  }

  UploadGrant verify(String token) {
    GrantKeyState key =
        keyId(token)
            .flatMap(
                id ->
                    state
                        .known(GrantKeyState.KIND, id)
                        .or(() -> state.find(GrantKeyState.KIND, id)))
            .orElseThrow(Grants::invalid);
    JWTAuthContextInfo expected = new JWTAuthContextInfo();
    expected.setPublicVerificationKey(publicKey(key));
    expected.setSignatureAlgorithm(Set.of(SignatureAlgorithm.ES256));
    expected.setClockSkew(0);
    try {
      Object claim = new DefaultJWTParser(expected).parse(token).getClaim(UploadGrant.CLAIM);
      return Json.read(claim.toString().getBytes(UTF_8), UploadGrant.class);
    } catch (ParseException e) {
      if (e.getCause() instanceof InvalidJwtException fault && fault.hasExpired()) {
        throw new Problem(
            403, "grant_expired", "This upload URL has expired. Ask for a new upload grant.");
      }
      throw invalid();
    }
  }

  private static Optional<String> keyId(String token) {
    return COMPACT.matcher(token).matches()
        ? JwtHeader.keyId(token, UploadGrant.TYPE)
        : Optional.empty();
  }

  private static PublicKey publicKey(GrantKeyState key) {
    try {
      return KeyFactory.getInstance("EC")
          .generatePublic(new X509EncodedKeySpec(Base64.getDecoder().decode(key.publicKey())));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("A published grant key is no P-256 key", e);
    }
  }

  private static Problem invalid() {
    return new Problem(
        403,
        "grant_invalid",
        "This upload URL is altered or incomplete. Use it exactly as it was given.");
  }
}
