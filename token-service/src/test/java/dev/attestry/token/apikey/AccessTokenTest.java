package dev.attestry.token.apikey;

import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.not;

import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import dev.attestry.platform.sealing.Sealer;
import dev.attestry.platform.sql.Sql;
import dev.attestry.token.testing.Partner;
import dev.attestry.token.testing.Subject;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.security.KeyFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AccessTokenTest {
  private Partner partner;

  @Inject Sql sql;
  @Inject Sealer sealer;

  @BeforeEach
  void createPartner() {
    partner = Partner.create();
  }

  @Test
  void tokenActsAsItsKeyButCanMintNothingAndRedactsOnlyOnRequest() {
    String token = token();

    me(token)
        .statusCode(200)
        .body("organization_id", equalTo(partner.test().organizationId()))
        .body("scopes", hasItem("sessions:write"))
        .body("scopes", not(hasItem("redact:write")));
    Partner.as(token).body("{}").post("/v1/api-keys").then().statusCode(403);
    exchange(token, Map.of()).statusCode(403);
    for (String scope : List.of("*", "api_keys:write")) {
      exchange(partner.test().key(), Map.of("scopes", List.of(scope))).statusCode(422);
    }
    exchange(partner.test().key(), Map.of("scopes", List.of("redact:write"))).statusCode(201);
  }

  @Test
  void tokenHasNoScopeThatItsKeyLacks() {
    String key =
        Partner.as(partner.test().key())
            .body(Map.of("scopes", List.of("cases:read")))
            .post("/v1/api-keys")
            .path("secret");

    exchange(key, Map.of("scopes", List.of("cases:decide")))
        .statusCode(403)
        .body("code", equalTo("exceeds_calling_key"));
  }

  @Test
  void expiredOrAlteredTokenIsRefused() throws Exception {
    SignedJWT good = SignedJWT.parse(token());
    JWTClaimsSet past =
        new JWTClaimsSet.Builder(good.getJWTClaimsSet())
            .expirationTime(Date.from(Instant.now().minusSeconds(1)))
            .build();
    String id = good.getHeader().getKeyID();
    byte[] encoded =
        sql.first(
                "SELECT sealed_private_key FROM signing_key WHERE id = ?",
                row -> sealer.open(id, row.getBytes(1)),
                id)
            .orElseThrow();
    SignedJWT expired = new SignedJWT(good.getHeader(), past);
    expired.sign(
        new RSASSASigner(
            KeyFactory.getInstance("RSA").generatePrivate(new PKCS8EncodedKeySpec(encoded))));

    me(expired.serialize()).statusCode(401).body("code", equalTo("token_expired"));
    me(good.serialize().replaceFirst("[^.]*$", expired.getSignature().toString()))
        .statusCode(401)
        .body("code", equalTo("invalid_credential"));
  }

  @Test
  void identityTokenIsNoAccessToken() {
    me(Subject.approved(partner.test()).token()).statusCode(401);
  }

  @Test
  void withdrawingTheSigningKeyEndsItsTokens() throws Exception {
    String token = token();

    Partner.admin()
        .post("/v1/signing-keys/" + SignedJWT.parse(token).getHeader().getKeyID() + "/withdraw")
        .then()
        .statusCode(200);

    me(token).statusCode(401);
    me(token()).statusCode(200);
  }

  private String token() {
    return exchange(partner.test().key(), Map.of()).statusCode(201).extract().path("token");
  }

  private static ValidatableResponse exchange(String key, Map<String, ?> request) {
    return Partner.as(key).body(request).post("/v1/access-tokens").then();
  }

  private static ValidatableResponse me(String token) {
    return Partner.as(token).get("/v1/me").then();
  }
}
