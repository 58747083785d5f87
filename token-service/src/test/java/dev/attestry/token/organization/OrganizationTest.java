package dev.attestry.token.organization;

import static dev.attestry.token.testing.Partner.admin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasKey;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.notNullValue;

import dev.attestry.testkit.Race;
import dev.attestry.testkit.TestTenant;
import dev.attestry.testkit.Wire;
import dev.attestry.token.testing.Partner;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class OrganizationTest {
  private static final String PATH = "/v1/organizations";

  @Test
  void anOrganizationStartsWithAFullKeyInEachMode() {
    Partner partner = Partner.create();

    assertThat(partner.test().key()).startsWith("att_test_");
    assertThat(partner.live().key()).startsWith("att_live_");
    for (TestTenant tenant : List.of(partner.test(), partner.live())) {
      tenant
          .api()
          .get("/v1/api-keys")
          .then()
          .body("data.scopes", equalTo(List.of(List.of("*"))))
          .body("data.livemode", contains(tenant.livemode()));
    }
  }

  @Test
  void anOrganizationIsListedAndAnnounced() {
    Partner partner = Partner.create();
    String id = partner.test().organizationId();

    admin()
        .get(PATH + "?limit=1")
        .then()
        .body("data.id", contains(id))
        .body("data[0]", not(hasKey("test_key")));
    admin().get(PATH + "/" + id).then().body("name", equalTo(partner.name()));
    assertThat(
            Wire.await("token.state.v1", "organization:" + id, "")
                .data()
                .at("/value/name")
                .asText())
        .isEqualTo(partner.name());
  }

  @Test
  void aNameIsTakenInAnyLetterCase() {
    String name = Partner.create().name().toUpperCase(Locale.ROOT);

    admin()
        .body(Map.of("name", name))
        .post(PATH)
        .then()
        .statusCode(409)
        .body("code", equalTo("name_taken"));
  }

  @Test
  void oneOfManyRacingForANameGetsIt() throws Exception {
    Map<String, String> body = Map.of("name", "Raced " + UUID.randomUUID());

    assertThat(Race.of(8, () -> admin().body(body).post(PATH).statusCode()))
        .containsOnly(201, 409)
        .containsOnlyOnce(201);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " ", " Acme", "Acme ", "Ac\nme", "Ac\u200bme"})
  void aNameThatHidesSomethingIsRefused(String name) {
    admin()
        .body(Map.of("name", name))
        .post(PATH)
        .then()
        .statusCode(422)
        .body("errors.field", hasItem("name"));
  }

  @Test
  void aSecretKeyIsNoAdminToken() {
    TestTenant tenant = Partner.create().live();

    tenant.api().body(Map.of("name", "Mine")).post(PATH).then().statusCode(403);
    tenant.api().get(PATH).then().statusCode(403);
    tenant
        .api()
        .body(Map.of("livemode", true))
        .post(PATH + "/{id}/api-keys", tenant.organizationId())
        .then()
        .statusCode(403);
  }

  @Test
  void theOperatorLetsALockedOutOrganizationBackIn() {
    TestTenant tenant = Partner.create().live();
    String onlyKey = tenant.api().get("/v1/api-keys").path("data[0].id");
    tenant.api().delete("/v1/api-keys/" + onlyKey).then().statusCode(204);

    String secret =
        admin()
            .body(Map.of("livemode", true))
            .post(PATH + "/{id}/api-keys", tenant.organizationId())
            .then()
            .statusCode(201)
            .body("scopes", contains("*"))
            .extract()
            .path("secret");

    Partner.as(secret)
        .get("/v1/api-keys/" + onlyKey)
        .then()
        .statusCode(200)
        .body("revoked_at", notNullValue());
  }

  @Test
  void anUnknownOrganizationGetsNoKey() {
    admin().body(Map.of("livemode", true)).post(PATH + "/org_none/api-keys").then().statusCode(404);
  }
}
