package dev.attestry.platform.http;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasKey;
import static org.hamcrest.Matchers.nullValue;
import static org.hamcrest.Matchers.startsWith;

import dev.attestry.testkit.TestTenant;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.path.json.JsonPath;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class ConventionsTest {
  private final TestTenant tenant = TestTenant.create();

  @Test
  void unknownRouteAndMethodAreProblemsWithARequestId() {
    var missing = tenant.api().get("/v1/nothing");
    missing
        .then()
        .statusCode(404)
        .contentType("application/problem+json")
        .body("request_id", equalTo(missing.header("X-Request-Id")))
        .header("X-Request-Id", startsWith("req_"));
    tenant
        .api()
        .delete("/v1/notes")
        .then()
        .statusCode(405)
        .body("code", equalTo("method_not_allowed"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "text/html", "text/plain", ";;/", "application/xml; q=x"})
  void answerIsJsonWhateverTheMediaTypeHeadersSay(String type) throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create("http://localhost:" + RestAssured.port + "/v1/notes"))
            .headers("X-API-Key", tenant.key(), "Accept", type, "Content-Type", type)
            .POST(HttpRequest.BodyPublishers.ofString("{\"text\": \"a\"}"))
            .build();
    HttpResponse<String> answer =
        HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
    assertThat(answer.body()).contains("\"text\":\"a\"");
    assertThat(answer.headers().firstValue("Content-Type").orElseThrow())
        .startsWith("application/json");
  }

  @Test
  void callersRequestIdIsKeptOnlyIfPlain() {
    tenant
        .api()
        .header("X-Request-Id", "mine-1")
        .get("/v1/notes")
        .then()
        .header("X-Request-Id", "mine-1");
    tenant
        .api()
        .header("X-Request-Id", "<a b>")
        .get("/v1/notes")
        .then()
        .header("X-Request-Id", startsWith("req_"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"/v1/notes/a%00b/heard", "/v1/notes?cursor=%00"})
  void nulInTheUrlIsRefused(String url) {
    tenant
        .api()
        .urlEncodingEnabled(false)
        .get(url)
        .then()
        .statusCode(400)
        .body("detail", containsString("NUL"));
  }

  @Test
  void pagesRunNewestFirstWithoutGaps() {
    List<String> made = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      made.add(0, tenant.api().post("/v1/notes").path("id"));
    }
    JsonPath first = tenant.api().get("/v1/notes?limit=2").jsonPath();
    assertThat(first.getList("data")).isEqualTo(made.subList(0, 2));
    tenant
        .api()
        .get("/v1/notes?limit=2&cursor=" + first.getString("next_cursor"))
        .then()
        .body("data", equalTo(made.subList(2, 4)))
        .body("", hasKey("next_cursor"))
        .body("next_cursor", nullValue());
  }

  @ParameterizedTest
  @CsvSource({"limit,0", "limit,101", "limit,ten", "limit,99999999999", "cursor,nonsense"})
  void badPagingParameterIsNamed(String name, String value) {
    tenant
        .api()
        .queryParam(name, value)
        .get("/v1/notes")
        .then()
        .statusCode(422)
        .body("errors[0].field", equalTo(name));
  }

  @Test
  void eachKeyHasItsOwnBudget() {
    for (int left = 98; left >= 0; left--) {
      tenant
          .api()
          .get("/v1/notes")
          .then()
          .statusCode(200)
          .header("X-RateLimit-Remaining", "" + left);
    }
    var refused = tenant.api().get("/v1/notes");
    refused
        .then()
        .statusCode(429)
        .header("X-RateLimit-Limit", "99")
        .body("code", equalTo("rate_limited"));
    assertThat(Integer.parseInt(refused.header("Retry-After"))).isBetween(1, 60);
    tenant.anotherKey(Map.of()).api().get("/v1/notes").then().statusCode(200);
  }

  @Test
  void openApiSaysWhichMembersOfAResponseMayBeNull() {
    given()
        .get("/q/openapi?format=json")
        .then()
        .rootPath("components.schemas")
        .body("WrittenNote.required", contains("id", "text"))
        .body("WrittenNote.properties.text.type", equalTo("string"))
        .body(
            "WrittenNote.properties.metadata.anyOf[0].'$ref'",
            equalTo("#/components/schemas/JsonObject"))
        .body("WrittenNote.properties.metadata.anyOf[1].type", equalTo("null"))
        .body("PageString.required", contains("data"))
        .body("PageString.properties.next_cursor.type", contains("string", "null"))
        .body("NewNote.required", nullValue())
        .body("NewNote.properties.min_age.type", contains("integer", "null"))
        .body("JsonObject", equalTo(Map.of("type", "object", "additionalProperties", true)))
        .body("keySet().findAll { it.contains('Node') }.size()", equalTo(0));
  }

  @Test
  void openApiStatesScopeIdempotencyAndProblems() {
    given()
        .get("/q/openapi?format=json")
        .then()
        .body("components.schemas.Mood.enum", contains("very_calm"))
        .body("components.schemas.NewNote.properties", hasKey("min_age"))
        .rootPath("paths.'/v1/notes'.post")
        .body("'x-scope'", equalTo("sessions:write"))
        .body("requestBody.required", equalTo(false))
        .body("responses", hasKey("201"))
        .body("responses", hasKey("default"))
        .body("parameters.'$ref'", hasItem("#/components/parameters/IdempotencyKey"));
  }
}
