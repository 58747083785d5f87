package dev.attestry.platform.caller;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.not;

import dev.attestry.platform.sealing.Sha256;
import dev.attestry.platform.tenant.Tenant;
import dev.attestry.testkit.TestTenant;
import dev.attestry.testkit.Wire;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AuthenticationTest {
  private final TestTenant tenant = TestTenant.create();

  @Inject DataSource dataSource;

  @Test
  void keyWorksTheMomentTheBrokerHasIt() {
    for (int i = 0; i < 20; i++) {
      tenant.anotherKey(Map.of()).api().get("/v1/notes").then().statusCode(200);
    }
  }

  @Test
  void missingAndUnknownKeysAreToldApart() {
    given()
        .get("/v1/notes")
        .then()
        .statusCode(401)
        .header("WWW-Authenticate", "Bearer")
        .body("code", equalTo("missing_credential"));
    for (String key : List.of("nonsense", "att_live_" + "a".repeat(43))) {
      given()
          .header("X-API-Key", key)
          .get("/v1/notes")
          .then()
          .statusCode(401)
          .body("code", equalTo("invalid_credential"));
    }
  }

  @Test
  void credentialIsCheckedBeforeTheBody() {
    given().contentType("application/json").body("{").post("/v1/notes").then().statusCode(401);
  }

  @Test
  void missingScopeIsNamed() {
    TestTenant reader = tenant.anotherKey(Map.of("scopes", List.of("sessions:read")));
    reader.api().get("/v1/notes").then().statusCode(200);
    reader
        .api()
        .post("/v1/notes")
        .then()
        .statusCode(403)
        .body("detail", containsString("sessions:write"));
  }

  @Test
  void everyScopeDoesNotReachTheOperatorsRoutes() {
    Credential all = new Credential("key", new Tenant("org", true), List.of(Scopes.EVERY));
    assertThat(all.allows(Scopes.ADMIN)).isFalse();
    assertThat(all.allows(Scopes.CLIENT)).isFalse();
  }

  @Test
  void expiredKeyIsRefused() {
    tenant
        .anotherKey(Map.of("expires_at", "2020-01-01T00:00:00Z"))
        .api()
        .get("/v1/notes")
        .then()
        .statusCode(401)
        .body("code", equalTo("key_expired"));
  }

  @Test
  void allowListIgnoresAForwardedAddressFromNoProxy() {
    tenant
        .anotherKey(Map.of("allowed_ips", List.of("127.0.0.0/8", "::1")))
        .api()
        .get("/v1/notes")
        .then()
        .statusCode(200);
    tenant
        .anotherKey(Map.of("allowed_ips", List.of("203.0.113.5")))
        .api()
        .header("X-Forwarded-For", "203.0.113.5")
        .get("/v1/notes")
        .then()
        .statusCode(403)
        .body("code", equalTo("ip_not_allowed"));
  }

  @Test
  void revocationOutlastsAnOlderCopyOfTheRecord() {
    tenant.api().get("/v1/notes").then().statusCode(200);
    Wire.Seen before = Wire.read("token.state.v1", "api_key:" + Sha256.hex(tenant.key())).get(0);
    tenant.update(Map.of("revoked", true));
    Wire.send("token.state.v1", before.key(), Map.of(), before.value());
    tenant.anotherKey(Map.of()).api().get("/v1/notes").then().statusCode(200);
    await()
        .untilAsserted(
            () -> tenant.api().get("/v1/notes").then().body("code", equalTo("key_revoked")));
  }

  @Test
  void revokedKeyIsNotAdmittedWhileTheConsumerIsStuck() throws SQLException {
    tenant.api().get("/v1/notes").then().statusCode(200);
    try (Connection blocker = dataSource.getConnection();
        Statement statement = blocker.createStatement()) {
      blocker.setAutoCommit(false);
      statement.execute("LOCK TABLE shared_state IN SHARE MODE");
      tenant.update(Map.of("revoked", true));
      await()
          .untilAsserted(
              () ->
                  tenant.api().get("/v1/notes").then().statusCode(503).header("Retry-After", "1"));
      blocker.rollback();
    }
    tenant.api().get("/v1/notes").then().statusCode(401);
  }

  @Test
  void routeWithoutAScopeRefusesEveryone() {
    tenant
        .api()
        .get("/v1/notes/unguarded")
        .then()
        .statusCode(500)
        .body(not(containsString("open")));
  }
}
