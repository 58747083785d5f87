package dev.attestry.token.testing;

import static io.restassured.RestAssured.given;

import dev.attestry.testkit.TestTenant;
import io.restassured.path.json.JsonPath;
import io.restassured.specification.RequestSpecification;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.config.ConfigProvider;

/** An organization made through the API, in both modes. */
public record Partner(String name, TestTenant test, TestTenant live) {
  public static Partner create() {
    String name = "Shop " + UUID.randomUUID();
    JsonPath created =
        admin()
            .body(Map.of("name", name))
            .post("/v1/organizations")
            .then()
            .statusCode(201)
            .extract()
            .jsonPath();
    String id = created.getString("id");
    return new Partner(
        name,
        new TestTenant(id, false, created.getString("test_key")),
        new TestTenant(id, true, created.getString("live_key")));
  }

  public static RequestSpecification admin() {
    return as(ConfigProvider.getConfig().getValue("attestry.admin-token", String.class));
  }

  public static RequestSpecification as(String secret) {
    return given().header("Authorization", "Bearer " + secret).contentType("application/json");
  }
}
