package dev.attestry.platform.caller;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.attestry.platform.contract.AccessClaims;
import dev.attestry.platform.contract.AccessKeyState;
import dev.attestry.platform.json.Json;
import dev.attestry.platform.json.JwtHeader;
import dev.attestry.platform.state.SharedState;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jose4j.jwa.AlgorithmConstraints.ConstraintType;
import org.jose4j.jwk.PublicJsonWebKey;
import org.jose4j.jwt.NumericDate;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.jwt.consumer.JwtConsumerBuilder;
import org.jose4j.lang.JoseException;

/**
 * Short-lived stand-ins for a secret key. The key is admitted with each request, so a token ends
 * when it does, and works only from its addresses.
 */
@Singleton
final class AccessTokens implements CredentialKind {
  private final SharedState state;
  private final ApiKeys keys;
  private final Clock clock;

  AccessTokens(SharedState state, ApiKeys keys, Clock clock) {
    this.state = state;
    this.keys = keys;
    this.clock = clock;
  }

  @Override
  public Optional<Credential> authenticate(String secret, String clientAddress) {
    // Only a JSON object's base64 starts so, which spares every key the attempt.
    return Optional.of(secret)
        .filter(text -> text.startsWith("ey"))
        .flatMap(token -> JwtHeader.keyId(token, AccessClaims.TYPE))
        .map(id -> admit(secret, id, clientAddress));
  }

  private Credential admit(String token, String signingKeyId, String clientAddress) {
    AccessKeyState signer =
        state
            .find(AccessKeyState.KIND, signingKeyId)
            .filter(key -> !key.withdrawn())
            .orElseThrow(Authentication::unknownCredential);
    AccessClaims claims = verify(token, signer);
    Credential key = keys.admit(claims.keyHash(), clientAddress);
    if (key.tenant().livemode() != signer.livemode()) {
      throw Authentication.unknownCredential();
    }
    Stream<String> scopes = Arrays.stream(claims.scope().split(" ")).filter(key::allows);
    return new Credential(
        key.id(), key.tenant(), Stream.concat(scopes, Stream.of(Scopes.TEMPORARY)).toList());
  }

  private AccessClaims verify(String token, AccessKeyState signer) {
    try {
      Map<String, Object> jwk = Map.of("kty", "RSA", "n", signer.modulus(), "e", signer.exponent());
      String claims =
          new JwtConsumerBuilder()
              .setVerificationKey(PublicJsonWebKey.Factory.newPublicJwk(jwk).getPublicKey())
              .setJwsAlgorithmConstraints(ConstraintType.PERMIT, "RS256")
              .setRequireExpirationTime()
              .setEvaluationTime(NumericDate.fromMilliseconds(clock.millis()))
              .build()
              .processToClaims(token)
              .getRawJson();
      return Json.read(claims.getBytes(UTF_8), AccessClaims.class);
    } catch (InvalidJwtException e) {
      throw e.hasExpired()
          ? Authentication.refusal(
              "token_expired", "This access token has expired. Exchange the key for a new one.")
          : Authentication.unknownCredential();
    } catch (JoseException e) {
      throw new IllegalStateException("A published access key is no RSA key", e);
    }
  }
}
