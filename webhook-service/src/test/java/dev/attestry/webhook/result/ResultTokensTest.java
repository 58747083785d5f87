package dev.attestry.webhook.result;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import dev.attestry.platform.json.Json;
import dev.attestry.platform.settings.PlatformSettings;
import dev.attestry.platform.tenant.Tenant;
import dev.attestry.testkit.TestTenant;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ResultTokensTest {
  private final TestTenant test = TestTenant.create();
  private final Tenant live = new Tenant(test.organizationId(), true);

  @Inject ResultTokens tokens;
  @Inject PlatformSettings settings;

  @BeforeEach
  void awaitTheOrganization() {
    test.api().get("/v1/webhook-endpoints").then().statusCode(200);
  }

  @Test
  void tokenStatesTheOutcomeAndNothingPersonalUnderItsOwnIssuerAndType() throws Exception {
    SignedJWT token = SignedJWT.parse(tokens.sign(live, body()));

    assertThat(token.verify(new RSASSAVerifier(key("/results", token).toRSAKey()))).isTrue();
    assertThat(key("/test/results", token)).isNull();
    assertThat(token.getHeader().getType().getType()).isEqualTo("attestry-result+jwt");
    JWTClaimsSet claims = token.getJWTClaimsSet();
    assertThat(claims.getIssuer()).isEqualTo("http://localhost:8080/results");
    assertThat(claims.getAudience()).containsExactly("name of " + test.organizationId());
    assertThat(claims.getClaims())
        .containsEntry("sub", "idn_1")
        .containsEntry("status", "rejected")
        .containsOnlyKeys(
            "iss",
            "aud",
            "sub",
            "iat",
            "exp",
            "jti",
            "event_id",
            "session_id",
            "status",
            "completed_at");
  }

  @Test
  void testEventOfALiveEndpointIsSignedByTheTestIssuer() throws Exception {
    SignedJWT token = SignedJWT.parse(tokens.sign(live, body().put("test", true)));

    assertThat(token.getJWTClaimsSet().getIssuer()).isEqualTo("http://localhost:8080/test/results");
    assertThat(key("/results", token)).isNull();
  }

  @Test
  void withdrawnKeyLeavesTheJwks() throws Exception {
    SignedJWT token = SignedJWT.parse(tokens.sign(live, body()));
    given()
        .header("Authorization", "Bearer " + settings.adminToken().orElseThrow())
        .post("/v1/result-signing-keys/{id}/withdraw", token.getHeader().getKeyID())
        .then()
        .statusCode(200);

    assertThat(key("/results", token)).isNull();
  }

  private static JWK key(String issuer, SignedJWT token) throws Exception {
    return JWKSet.parse(given().get(issuer + "/.well-known/jwks.json").asString())
        .getKeyByKeyId(token.getHeader().getKeyID());
  }

  private static ObjectNode body() {
    return Json.read(
        """
        {"id": "evt_1", "timestamp": "2026-01-01T00:00:00Z",
         "data": {"session_id": "ses_1", "identity_id": "idn_1", "external_ref": null, "status": "rejected",
                  "metadata": {"a": 1}, "extracted_data": {"family_name": "LINDQVIST"}}}
        """
            .getBytes(UTF_8),
        ObjectNode.class);
  }
}
