package dev.attestry.gateway.docs;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasKey;
import static org.hamcrest.Matchers.startsWith;

import dev.attestry.gateway.standin.StandIns;
import io.quarkus.test.junit.QuarkusTest;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DocsTest {
  StandIns services;

  @Test
  void documentNeedsEveryServiceOnceAndThenOutlivesIt() {
    services.without(
        "kyc",
        () ->
            given()
                .get("/openapi.json")
                .then()
                .statusCode(503)
                .body("detail", containsString("kyc-service")));

    services.without(
        "token",
        () ->
            await()
                .untilAsserted(
                    () ->
                        given()
                            .get("/openapi.json")
                            .then()
                            .statusCode(200)
                            .body("info.license.name", equalTo("Apache-2.0"))
                            .body("servers.url", contains("http://localhost:8080"))
                            .body("tags.name", contains("session", "kyc", "token", "webhook"))
                            .body("paths", hasKey("/token"))));
  }

  @Test
  void pageLinksToTheEventDocument() {
    given().get("/docs").then().body(containsString("href=\"/asyncapi.yaml\""));
    given()
        .get("/asyncapi.yaml")
        .then()
        .statusCode(200)
        .contentType("application/yaml")
        .body(startsWith("asyncapi: 3."));
  }

  @Test
  void rootLeadsToThePageWhoseFilesAreAllServedHere() {
    String page =
        given()
            .get("/")
            .then()
            .statusCode(200)
            .header("Content-Security-Policy", startsWith("default-src 'self'"))
            .extract()
            .asString();

    assertThat(Pattern.compile("\"(/docs/[^\"]+)\"").matcher(page).results())
        .hasSize(4)
        .allSatisfy(file -> given().get(file.group(1)).then().statusCode(200));
  }
}
