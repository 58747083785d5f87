package dev.attestry.gateway.health;

import static io.restassured.RestAssured.given;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.equalTo;

import dev.attestry.gateway.standin.StandIns;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class HealthTest {
  StandIns services;

  @Test
  void readyOnlyWhileEveryServiceIs() {
    await()
        .untilAsserted(
            () -> given().get("/health").then().statusCode(200).body("status", equalTo("ready")));

    services.without(
        "token",
        () ->
            given()
                .get("/health")
                .then()
                .statusCode(503)
                .body(
                    "services.findAll { it.value != 'ready' }",
                    equalTo(Map.of("token-service", "not_ready"))));
    given().get("/q/health/ready").then().statusCode(200);
  }
}
