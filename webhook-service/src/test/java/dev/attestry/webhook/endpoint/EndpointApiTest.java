package dev.attestry.webhook.endpoint;

import static dev.attestry.webhook.fixture.Hook.ENDPOINTS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasKey;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.notNullValue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.attestry.platform.json.Json;
import dev.attestry.testkit.TestTenant;
import dev.attestry.webhook.fixture.Hook;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class EndpointApiTest {
  private static final String URL = "https://hooks.test/in?token=abc";

  private TestTenant tenant;

  @BeforeEach
  void createTenant() {
    tenant = TestTenant.create();
  }

  @Test
  void secretIsShownOnlyOnCreation() {
    Hook hook = Hook.register(tenant, URL);

    assertThat(hook.secret()).startsWith("whsec_");
    hook.read()
        .statusCode(200)
        .body("$", not(hasKey("secret")))
        .body("url", equalTo(URL))
        .body("events", contains("*"))
        .body("status", equalTo("active"))
        .body("signature_scheme", equalTo("standard"))
        .body("include_personal_data", equalTo(false));
    tenant
        .api()
        .get(ENDPOINTS)
        .then()
        .body("data.id", contains(hook.id()))
        .body("data[0]", not(hasKey("secret")));
  }

  @Test
  void changeLeavesOtherMembersAlone() {
    Hook hook =
        Hook.register(
            tenant, Map.of("url", URL, "description", "Büro", "include_personal_data", true));

    hook.change(Map.of("events", List.of("kyc.*", "token.issued"))).statusCode(200);

    hook.read()
        .body("events", contains("kyc.*", "token.issued"))
        .body("url", equalTo(URL))
        .body("description", equalTo("Büro"))
        .body("include_personal_data", equalTo(true));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {"url": ""}                                | url
      {"url": "not a url"}                       | url
      {"url": "http://unknown.test/"}            | url
      {"events": []}                             | events
      {"events": ["kyc.approved"]}               | events[0]
      {"events": [null]}                         | events[0]
      {"signature_scheme": "md5"}                | signature_scheme
      {"secret": "whsec_mine"}                   | secret
      """)
  void badMemberIsNamedAndChangesNothing(String members, String field) {
    Hook hook = Hook.register(tenant, URL);
    ObjectNode body = Json.MAPPER.createObjectNode().put("url", "https://other.test/");
    body.setAll(Json.read(members.getBytes(UTF_8), ObjectNode.class));

    tenant
        .api()
        .body(body.toString())
        .post(ENDPOINTS)
        .then()
        .statusCode(422)
        .body("errors.field", hasItem(field));
    tenant
        .api()
        .body(body.toString())
        .patch(hook.path())
        .then()
        .statusCode(422)
        .body("errors.field", hasItem(field));
    tenant.api().get(ENDPOINTS).then().body("data.url", contains(URL));
  }

  @Test
  void urlIsRequired() {
    tenant
        .api()
        .body("{}")
        .post(ENDPOINTS)
        .then()
        .statusCode(422)
        .body("errors.field", contains("url"));
  }

  @Test
  void anotherTenantOrModeCannotReachAnEndpoint() {
    Hook hook = Hook.register(tenant, URL);

    for (TestTenant stranger : List.of(TestTenant.create(), tenant.otherMode())) {
      stranger.api().get(hook.path()).then().statusCode(404);
      stranger.api().body("{}").patch(hook.path()).then().statusCode(404);
      stranger.api().delete(hook.path()).then().statusCode(404);
      stranger.api().get(ENDPOINTS).then().body("data", empty());
    }
  }

  @Test
  void readingKeyCannotWrite() {
    TestTenant reader = tenant.anotherKey(Map.of("scopes", List.of("webhooks:read")));

    reader.api().get(ENDPOINTS).then().statusCode(200);
    reader.api().body(Map.of("url", URL)).post(ENDPOINTS).then().statusCode(403);
  }

  @Test
  void repeatedCreateReplaysTheSameSecret() {
    Supplier<String> create =
        () ->
            tenant
                .api()
                .header("Idempotency-Key", "once")
                .body(Map.of("url", URL))
                .post(ENDPOINTS)
                .then()
                .statusCode(201)
                .extract()
                .path("secret");
    String first = create.get();

    assertThat(create.get()).isEqualTo(first);
  }

  @Test
  void concurrentCreatesStopAtFifty() throws Exception {
    Callable<Integer> create =
        () -> tenant.api().body(Map.of("url", URL)).post(ENDPOINTS).statusCode();
    ExecutorService threads = Executors.newFixedThreadPool(8);
    List<Integer> statuses = new ArrayList<>();
    for (Future<Integer> status : threads.invokeAll(Collections.nCopies(58, create))) {
      statuses.add(status.get());
    }
    threads.shutdown();

    assertThat(statuses).containsOnly(201, 422).filteredOn(status -> status == 201).hasSize(50);
    tenant
        .api()
        .get(ENDPOINTS)
        .then()
        .body("data", hasSize(20))
        .body("next_cursor", notNullValue());
  }
}
