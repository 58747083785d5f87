package dev.attestry.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Walks the merged OpenAPI document, so that a new route is tested without being listed here. */
class TenancyIT extends WithReceiver {
  /** The least that each route accepts, where {@code {}} is not enough. */
  private static final Map<String, String> BODIES =
      Map.of(
          "createUploadGrant", "{\"slot\": \"document_front\"}",
          "replayWebhookEvents", "{\"since\": \"2000-01-01T00:00:00Z\"}");

  record Route(String id, String method, String path, String scope) {
    Response call(RequestSpecification as, String resource) {
      if (!method.equals("GET")) {
        as.body(BODIES.getOrDefault(id, "{}"));
      }
      return as.request(method, path.replaceAll("\\{[^}]+}", resource));
    }

    boolean takesAKey() {
      return scope.contains(":");
    }
  }

  private static List<Route> guardedRoutes() {
    List<Route> routes = new ArrayList<>();
    JsonNode api = Stack.anonymous().get("/openapi.json").as(JsonNode.class);
    for (var path : api.get("paths").properties()) {
      for (var method : path.getValue().properties()) {
        JsonNode operation = method.getValue();
        if (operation.has("x-scope")) {
          routes.add(
              new Route(
                  operation.get("operationId").asText(),
                  method.getKey().toUpperCase(Locale.ROOT),
                  path.getKey(),
                  operation.get("x-scope").asText()));
        }
      }
    }
    assertThat(routes)
        .extracting(Route::id)
        .contains("createSession", "getValidation", "createIdentityToken", "createWebhookEndpoint");
    return routes;
  }

  @Test
  void everyRouteRefusesNoKeyAndAKeyWithoutItsScope() {
    List<Route> routes = guardedRoutes();
    for (Route route : routes) {
      assertThat(route.call(Stack.anonymous().contentType("application/json"), "x").statusCode())
          .as(route.id())
          .isEqualTo(401);
      List<String> others =
          routes.stream()
              .filter(Route::takesAKey)
              .map(Route::scope)
              .filter(scope -> !scope.equals(route.scope()))
              .distinct()
              .toList();
      String key = partner.post("/v1/api-keys", Map.of("scopes", others), 201).get("secret");
      assertThat(route.call(Stack.as(key), "x").jsonPath().getString("code"))
          .as(route.id())
          .isEqualTo("missing_scope");
    }
  }

  @Test
  void anotherTenantsOrModesIdIsNotFoundAndNotListed() {
    String identity =
        receiver
            .await(partner.sandbox("99990001"), "kyc.validation_approved")
            .get("identity_id")
            .asText();
    List<Partner> strangers = List.of(Partner.create(), partner.otherMode());
    for (Route route :
        guardedRoutes().stream()
            .filter(Route::takesAKey)
            .filter(each -> each.path().contains("{"))
            .toList()) {
      String collection = route.path().substring(0, route.path().indexOf("/{"));
      String id = partner.get(collection).get("data[0].id");
      assertThat(id).as(collection).isNotNull();
      for (Partner stranger : strangers) {
        assertThat(route.call(stranger.api(), id).statusCode()).as(route.id()).isEqualTo(404);
        assertThat(stranger.get(collection).getList("data.id")).as(collection).doesNotContain(id);
      }
    }
    strangers.forEach(
        stranger -> stranger.post("/v1/identity-tokens", Map.of("identity_id", identity), 404));
  }

  @Test
  void writesAndReadsOfPersonalDataInEveryServiceReachTheAuditLog() {
    String session = partner.open(Map.of());
    partner.submit(session, "passport.jpg");
    JsonNode validation = receiver.await(session, "kyc.validation_approved");
    partner.get("/v1/validations/" + validation.get("id").asText());
    partner.get("/v1/identities/" + validation.get("identity_id").asText());
    partner.token(validation.get("identity_id").asText());
    assertThat(partner.get("/v1/audit-log").getList("data.action"))
        .contains(
            "webhook_endpoint.create",
            "session.create",
            "file.grant",
            "file.upload",
            "session.submit",
            "validation.read",
            "identity.read",
            "identity_token.create");
    assertThat(partner.otherMode().get("/v1/audit-log").getList("data.resource_id"))
        .doesNotContain(session);
  }

  @Test
  void docsPageIsServed() {
    Stack.anonymous().get("/docs").then().statusCode(200).contentType("text/html");
  }
}
