package dev.attestry.system;

import static io.restassured.RestAssured.given;

import com.auth0.jwt.JWT;
import com.auth0.jwt.algorithms.Algorithm;
import com.auth0.jwt.exceptions.JWTVerificationException;
import com.auth0.jwt.interfaces.DecodedJWT;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import java.text.ParseException;

/** Verifies identity tokens with a library that the product does not use. */
record RelyingParty(String issuer, String audience) {
  static RelyingParty test(Partner partner) {
    return new RelyingParty(Stack.RUNNING.url() + "/test", partner.name());
  }

  static RelyingParty live(Partner partner) {
    return new RelyingParty(Stack.RUNNING.url(), partner.name());
  }

  DecodedJWT verify(String token) {
    try {
      JWK key =
          JWKSet.parse(given().get(issuer + "/.well-known/jwks.json").asString())
              .getKeyByKeyId(JWT.decode(token).getKeyId());
      if (key == null) {
        throw new JWTVerificationException("The key is not in the JWKS");
      }
      return JWT.require(Algorithm.RSA256(key.toRSAKey().toRSAPublicKey(), null))
          .withIssuer(issuer)
          .withAudience(audience)
          .build()
          .verify(token);
    } catch (ParseException | JOSEException e) {
      throw new IllegalStateException(e);
    }
  }
}
