package dev.attestry.gateway.limit;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.notNullValue;

import dev.attestry.testkit.TestTenant;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SharedRateLimitTest {
  @Inject DataSource database;

  private final TestTenant tenant = TestTenant.create();

  @BeforeEach
  void awaitTheKey() {
    awaitLimit(tenant, "20");
  }

  @Test
  void oneBudgetCoversAllServices() {
    var first = tenant.api().get("/v1/sessions");
    assertThat(first.headers().getValues("X-RateLimit-Limit")).containsExactly("20");
    for (int left = Integer.parseInt(first.header("X-RateLimit-Remaining")); left > 0; left--) {
      tenant.api().get(left % 2 == 0 ? "/v1/events" : "/v1/validations").then().statusCode(200);
    }

    tenant
        .api()
        .body(new byte[200_000])
        .post("/v1/api-keys")
        .then()
        .statusCode(429)
        .header("Retry-After", notNullValue())
        .header("X-RateLimit-Remaining", "0")
        .body("code", equalTo("rate_limited"));
  }

  @Test
  void keyThatIsNoGoodIsLeftToTheService() {
    tenant.update(Map.of("revoked", true));
    awaitLimit(tenant, "7");

    for (String secret : List.of("att_test_" + "a".repeat(43), "another kind")) {
      given()
          .header("X-API-Key", secret)
          .get("/v1/sessions")
          .then()
          .statusCode(200)
          .header("X-RateLimit-Limit", "7");
    }
  }

  @Test
  void requestsGoOnWhileTheDatabaseHangs() throws SQLException {
    try (Connection connection = database.getConnection();
        var statement = connection.createStatement()) {
      statement.execute("BEGIN; LOCK TABLE rate_bucket");
      try {
        tenant.api().get("/v1/sessions").then().statusCode(200).header("X-RateLimit-Limit", "7");
      } finally {
        statement.execute("ROLLBACK");
      }
    }
    awaitLimit(tenant, "20");
  }

  /** The gateway's limit is 20; the stand-ins say 7. */
  private static void awaitLimit(TestTenant tenant, String limit) {
    await()
        .atMost(Duration.ofSeconds(30))
        .untilAsserted(
            () ->
                tenant
                    .api()
                    .get("/v1/sessions")
                    .then()
                    .statusCode(200)
                    .header("X-RateLimit-Limit", limit));
  }
}
