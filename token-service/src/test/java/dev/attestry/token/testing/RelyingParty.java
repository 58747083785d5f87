package dev.attestry.token.testing;

import static io.restassured.RestAssured.given;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.ImmutableJWKSet;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import java.text.ParseException;

/** A verifier on a stock library that shares no code with the signer, with one copy of a JWKS. */
public record RelyingParty(String jwks) {
  public static RelyingParty live() {
    return fetch("/.well-known/jwks.json");
  }

  public static RelyingParty test() {
    return fetch("/test/.well-known/jwks.json");
  }

  public JWTClaimsSet verify(String token) throws ParseException, BadJOSEException, JOSEException {
    DefaultJWTProcessor<SecurityContext> processor = new DefaultJWTProcessor<>();
    processor.setJWSKeySelector(
        new JWSVerificationKeySelector<>(
            JWSAlgorithm.RS256, new ImmutableJWKSet<>(JWKSet.parse(jwks))));
    return processor.process(token, null);
  }

  private static RelyingParty fetch(String path) {
    return new RelyingParty(given().get(path).then().statusCode(200).extract().asString());
  }
}
