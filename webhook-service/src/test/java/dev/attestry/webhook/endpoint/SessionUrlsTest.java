package dev.attestry.webhook.endpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasKey;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.not;

import com.fasterxml.jackson.databind.JsonNode;
import dev.attestry.platform.sql.Sql;
import dev.attestry.testkit.TestTenant;
import dev.attestry.webhook.fixture.Eventually;
import dev.attestry.webhook.fixture.Hook;
import dev.attestry.webhook.fixture.Received;
import dev.attestry.webhook.fixture.Receiver;
import dev.attestry.webhook.fixture.SealedEvents;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SessionUrlsTest {
  private static final String SECRET = "/v1/webhook-secret";

  @Inject SealedEvents events;
  @Inject SessionUrls urls;
  @Inject Sql sql;

  @AutoClose private final Receiver receiver = new Receiver();
  private TestTenant tenant;

  @BeforeEach
  void createTenant() {
    tenant = TestTenant.create();
  }

  @Test
  void secretFetchedAfterwardsVerifiesAndIsShownOnce() throws Exception {
    emit("kyc.validation_approved");
    Received request = receiver.awaitRequests(1).get(0);

    JsonNode data = request.verified(secret("")).get("data");

    assertThat(data.fieldNames()).toIterable().containsExactly("session_id");
    tenant.api().post(SECRET).then().statusCode(409).body("code", equalTo("secret_already_shown"));
    tenant.api().get(SECRET).then().body("shown", equalTo(true)).body("$", not(hasKey("secret")));
    tenant.otherMode().api().get(SECRET).then().body("shown", equalTo(false));
  }

  @Test
  void bothSecretsSignAfterARotation() throws Exception {
    String first = secret("");
    String second = secret("/rotate");
    emit("session.created");

    Received request = receiver.awaitRequests(1).get(0);

    assertThat(second).isNotEqualTo(first);
    assertThat(request.verified(first)).isEqualTo(request.verified(second));
  }

  @Test
  void urlIsHiddenAndGetsNoOtherSessionsEvents() {
    emit("session.created");
    emit("session.started");
    events.emit(tenant, "session.created", TestTenant.id("ses"), Map.of("metadata", Map.of()));

    tenant
        .api()
        .get("/v1/events?include_personal_data=true")
        .then()
        .body("data", hasSize(3))
        .body(not(containsString("webhook_url")));
    List<String> endpoints = tenant.api().get(Hook.DELIVERIES).path("data.endpoint_id");
    assertThat(endpoints).hasSize(2).containsOnly(endpoints.get(0));
    tenant.api().get(Hook.ENDPOINTS).then().body("data", empty());
    tenant.api().get(Hook.ENDPOINTS + "/" + endpoints.get(0)).then().statusCode(404);
  }

  @Test
  void newSessionWakesAUrlThatWasGone() {
    receiver.answers(Receiver.status(410), Receiver.status(204));
    emit("session.created");
    Eventually.until(this::statuses, List.of("DISABLED")::equals);
    String meanwhile = emit("session.created");
    tenant.api().get(Hook.DELIVERIES).then().body("data", hasSize(2));
    assertThat(statuses()).containsExactly("DISABLED");

    String wanted =
        events.emit(
            tenant, "session.created", TestTenant.id("ses"), Map.of("webhook_url", receiver.url()));

    assertThat(receiver.awaitRequests(3).subList(1, 3))
        .map(request -> request.header("webhook-id"))
        .containsExactlyInAnyOrder(meanwhile, wanted);
  }

  @Test
  void manualRetryWakesAUrlThatWasGone() {
    receiver.answers(Receiver.status(410), Receiver.status(204));
    emit("session.created");
    String failed =
        Eventually.until(
                () ->
                    tenant
                        .api()
                        .get(Hook.DELIVERIES + "?status=failed")
                        .jsonPath()
                        .<String>getList("data.id"),
                ids -> !ids.isEmpty())
            .get(0);
    emit("session.started");

    tenant.api().post(Hook.DELIVERIES + "/" + failed + "/retry").then().statusCode(202);

    assertThat(receiver.awaitRequests(3)).hasSize(3);
    assertThat(statuses()).containsExactly("ACTIVE");
  }

  @Test
  void urlIsSweptOnlyOnceItIsLongUnused() {
    emit("session.created");
    Eventually.until(
        () -> tenant.api().get(Hook.DELIVERIES).jsonPath().getList("data.status"),
        List.of("succeeded")::equals);
    urls.sweep();
    assertThat(statuses()).containsExactly("ACTIVE");

    sql.update(
        "UPDATE endpoint SET last_used_at = now() - interval '32 days' WHERE organization_id = ?",
        tenant.organizationId());
    urls.sweep();

    assertThat(statuses()).isEmpty();
  }

  private String emit(String type) {
    return events.emit(
        tenant,
        type,
        "ses_" + tenant.organizationId(),
        Map.of("webhook_url", receiver.url(), "person", Map.of("given_name", "Anna")));
  }

  private String secret(String action) {
    return tenant.api().post(SECRET + action).then().statusCode(200).extract().path("secret");
  }

  private List<String> statuses() {
    return sql.list(
        "SELECT status FROM endpoint WHERE organization_id = ?",
        row -> row.getString(1),
        tenant.organizationId());
  }
}
