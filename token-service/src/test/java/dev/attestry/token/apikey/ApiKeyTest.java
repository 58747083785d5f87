package dev.attestry.token.apikey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasKey;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.nullValue;

import dev.attestry.platform.contract.ApiKeyState;
import dev.attestry.platform.json.Json;
import dev.attestry.platform.sealing.Sha256;
import dev.attestry.platform.sql.Sql;
import dev.attestry.testkit.TestTenant;
import dev.attestry.testkit.Wire;
import dev.attestry.token.testing.Partner;
import dev.attestry.token.testing.Stored;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class ApiKeyTest {
  private static final String PATH = "/v1/api-keys";

  @Inject Sql sql;
  private Partner partner;

  @BeforeEach
  void createPartner() {
    partner = Partner.create();
  }

  @Test
  void aNewKeyWorksAtOnceWithinItsScopes() {
    String secret =
        mint(Map.of("name", "Reader", "scopes", List.of("api_keys:read"))).getString("secret");

    Partner.as(secret)
        .get(PATH)
        .then()
        .statusCode(200)
        .body("data.name", contains("Reader", "First key"));
    Partner.as(secret)
        .body("{}")
        .post(PATH)
        .then()
        .statusCode(403)
        .body("code", equalTo("missing_scope"));
  }

  @Test
  void theSecretIsShownOnceAndKeptNowhere() {
    JsonPath key =
        partner
            .test()
            .api()
            .header("Idempotency-Key", "once")
            .body("{}")
            .post(PATH)
            .then()
            .statusCode(201)
            .extract()
            .jsonPath();
    String secret = key.getString("secret");

    partner
        .test()
        .api()
        .get(PATH + "/" + key.getString("id"))
        .then()
        .body("$", not(hasKey("secret")))
        .body("hint", equalTo(secret.substring(secret.length() - 4)));
    assertThat(Stored.inDatabase(sql)).contains(Sha256.hex(secret));
    Stored.assertNowhereInClear(sql, secret);
    Stored.assertNowhereInClear(sql, partner.live().key());
  }

  @Test
  void theOtherServicesLearnOfAKeyAndOfItsOneRevocation() {
    JsonPath key =
        mint(
            Map.of(
                "scopes",
                List.of("sessions:read"),
                "allowed_ips",
                List.of("127.0.0.0/8"),
                "expires_at",
                "2999-01-01T00:00:00Z"));
    partner.test().api().delete(PATH + "/" + key.getString("id")).then().statusCode(204);
    partner.test().api().delete(PATH + "/" + key.getString("id")).then().statusCode(204);

    String recordKey = "api_key:" + Sha256.hex(key.getString("secret"));
    await()
        .untilAsserted(
            () ->
                assertThat(Wire.read("token.state.v1", recordKey))
                    .map(seen -> Json.read(seen.data().get("value"), ApiKeyState.class))
                    .containsExactly(state(key, false), state(key, true)));
  }

  @Test
  void aRevokedKeyStopsWorkingAndMintsNothingMeanwhile() {
    JsonPath key = mint(Map.of("scopes", List.of("*")));
    String secret = key.getString("secret");

    Partner.as(secret).delete(PATH + "/" + key.getString("id")).then().statusCode(204);

    Partner.as(secret).body("{}").post(PATH).then().statusCode(401);
    await()
        .untilAsserted(
            () -> Partner.as(secret).get(PATH).then().body("code", equalTo("key_revoked")));
  }

  @Test
  void aKeyWorksOnlyFromItsAddresses() {
    String secret = mint(Map.of("allowed_ips", List.of("192.0.2.0/24"))).getString("secret");

    Partner.as(secret).get(PATH).then().statusCode(403).body("code", equalTo("ip_not_allowed"));
  }

  @Test
  void aLimitedKeyPassesItsLimitsOn() {
    String secret =
        mint(Map.of(
                "scopes",
                List.of("api_keys:write", "tokens:write"),
                "allowed_ips",
                List.of("127.0.0.1", "::1"),
                "expires_at",
                "2999-01-01T00:00:00Z"))
            .getString("secret");

    Partner.as(secret)
        .body("{}")
        .post(PATH)
        .then()
        .statusCode(201)
        .body("scopes", contains("tokens:write"))
        .body("allowed_ips", contains("127.0.0.1", "::1"))
        .body("expires_at", equalTo("2999-01-01T00:00:00Z"));
    Partner.as(secret)
        .body(Map.of("scopes", List.of("*")))
        .post(PATH)
        .then()
        .statusCode(403)
        .body("code", equalTo("exceeds_calling_key"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {"scopes": ["session:read"]}           | session:read
      {"scopes": ["admin"]}                  | admin
      {"scopes": []}                         | scopes
      {"scopes": [null]}                     | scopes
      {"allowed_ips": ["10.0.0.0/33"]}       | 10.0.0.0/33
      {"allowed_ips": ["localhost"]}         | localhost
      {"allowed_ips": [""]}                  | allowed_ips
      {"expires_at": "2020-01-01T00:00:00Z"} | expires_at
      {"name": ""}                           | name
      """)
  void badTermsAreNamed(String body, String named) {
    partner
        .test()
        .api()
        .body(body)
        .post(PATH)
        .then()
        .statusCode(422)
        .body("detail", containsString(named));
  }

  @Test
  void anotherTenantOrModeCannotSeeOrRevokeAKey() {
    String id = mint(Map.of()).getString("id");

    for (TestTenant other : List.of(partner.live(), Partner.create().test())) {
      other.api().get(PATH + "/" + id).then().statusCode(404);
      other.api().delete(PATH + "/" + id).then().statusCode(404);
      other.api().get(PATH).then().body("data.id", not(hasItem(id)));
    }
  }

  @Test
  void theListIsPagedNewestFirst() {
    mint(Map.of("name", "Second"));

    String cursor =
        partner
            .test()
            .api()
            .get(PATH + "?limit=1")
            .then()
            .body("data.name", contains("Second"))
            .extract()
            .path("next_cursor");

    partner
        .test()
        .api()
        .get(PATH + "?limit=1&cursor=" + cursor)
        .then()
        .body("data.name", contains("First key"))
        .body("next_cursor", nullValue());
  }

  @Test
  void theAuditLogHasEveryKeyAndWhoMadeIt() {
    String id = mint(Map.of()).getString("id");
    String first = partner.test().api().get(PATH).path("data[1].id");

    await()
        .untilAsserted(
            () ->
                assertThat(Wire.read("audit.v1", partner.test().organizationId()))
                    .map(Wire.Seen::data)
                    .map(
                        entry ->
                            entry.get("actor").asText()
                                + " "
                                + entry.get("action").asText()
                                + " "
                                + entry.get("resource_id").asText())
                    .contains("admin api_key.create " + first, first + " api_key.create " + id));
  }

  private JsonPath mint(Map<String, Object> body) {
    return partner.test().api().body(body).post(PATH).then().statusCode(201).extract().jsonPath();
  }

  private ApiKeyState state(JsonPath key, boolean revoked) {
    return new ApiKeyState(
        key.getString("id"),
        partner.test().organizationId(),
        false,
        List.of("sessions:read"),
        List.of("127.0.0.0/8"),
        Instant.parse("2999-01-01T00:00:00Z"),
        revoked);
  }
}
