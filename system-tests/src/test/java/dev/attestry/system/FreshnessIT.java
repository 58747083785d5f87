package dev.attestry.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.lessThan;

import dev.attestry.local.stack.Program;
import dev.attestry.testkit.Race;
import io.restassured.path.json.JsonPath;
import io.restassured.response.ValidatableResponse;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

/** Whoever acts at once on an answer or a webhook never meets an older state in another service. */
@Isolated
class FreshnessIT {
  private static final Map<Program, String> A_ROUTE_OF_EACH_SERVICE =
      Map.of(
          Program.SESSION,
          "/v1/identities",
          Program.KYC,
          "/v1/validations",
          Program.TOKEN,
          "/v1/api-keys",
          Program.WEBHOOK,
          "/v1/webhook-endpoints");

  private final Partner partner = Partner.create();

  @Test
  void sessionIsApprovedAndYieldsATokenTheMomentItsWebhookArrives() throws Exception {
    AtomicInteger turn = new AtomicInteger();
    try (Receiver receiver = new Receiver(partner, false, "kyc.validation_approved")) {
      List<String> statuses =
          Race.of(
              1000,
              6,
              () -> {
                String session = partner.sandbox("99990001");
                String identity =
                    receiver.await(session, "kyc.validation_approved").get("identity_id").asText();
                // Each service is asked first half of the time: the other call would give it a head
                // start.
                if (turn.incrementAndGet() % 2 == 0) {
                  partner.token(identity);
                  return partner.status(session);
                }
                String status = partner.status(session);
                partner.token(identity);
                return status;
              });
      assertThat(statuses).hasSize(1000).containsOnly("approved");
    }
  }

  @Test
  void fiftyConcurrentCreatesWithOneIdempotencyKeyMakeOneSession() throws Exception {
    List<String> ids =
        Race.of(
            50,
            50,
            () ->
                partner
                    .api()
                    .header("Idempotency-Key", "once")
                    .body("{}")
                    .post("/v1/sessions")
                    .then()
                    .statusCode(201)
                    .extract()
                    .path("id"));
    assertThat(partner.get("/v1/sessions").getList("data.id")).containsExactly(ids.get(0));
    assertThat(ids).containsOnly(ids.get(0));
  }

  @Test
  void newKeyWorksAtOnceAndRevokedKeyStopsInEveryService() {
    A_ROUTE_OF_EACH_SERVICE.forEach(
        (service, route) -> {
          JsonPath key = partner.post("/v1/api-keys", Map.of("scopes", List.of("*")), 201);
          Supplier<ValidatableResponse> call =
              () ->
                  Stack.as(key.get("secret")).baseUri(Stack.RUNNING.url(service)).get(route).then();
          call.get().statusCode(200);
          partner.api().delete("/v1/api-keys/" + key.get("id")).then().statusCode(lessThan(300));
          await()
              .untilAsserted(() -> call.get().statusCode(401).body("code", equalTo("key_revoked")));
        });
  }

  @Test
  void allowListSeesTheRealClientThroughTheGateway() {
    String elsewhere =
        partner
            .post("/v1/api-keys", Map.of("allowed_ips", List.of("203.0.113.5")), 201)
            .get("secret");
    Stack.as(elsewhere)
        .header("X-Forwarded-For", "203.0.113.5")
        .get("/v1/sessions")
        .then()
        .statusCode(403);
    String here =
        partner
            .post("/v1/api-keys", Map.of("allowed_ips", List.of("127.0.0.1")), 201)
            .get("secret");
    Stack.as(here).get("/v1/sessions").then().statusCode(200);
  }
}
