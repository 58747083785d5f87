package dev.attestry.webhook.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.startsWith;

import dev.attestry.platform.sql.Sql;
import dev.attestry.platform.tenant.Tenant;
import dev.attestry.testkit.TestTenant;
import dev.attestry.webhook.fixture.Hook;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.ConfigProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class AuditLogTest {
  private static final String LOG = "/v1/audit-log";

  @Inject Sql sql;

  private TestTenant tenant;

  @BeforeEach
  void createTenant() {
    tenant = TestTenant.create();
  }

  @Test
  void writesAreThereAtOnceNewestFirstAndAreNoWebhooks() {
    Hook hook = Hook.register(tenant, "https://hooks.test/");
    hook.change(Map.of("description", "changed")).statusCode(200);
    assertThat(hook.deliveries("id")).isEmpty();
    hook.delete();

    tenant
        .api()
        .get(LOG)
        .then()
        .statusCode(200)
        .body(
            "data.action",
            contains(
                "webhook_endpoint.delete", "webhook_endpoint.update", "webhook_endpoint.create"))
        .body("data[0].resource_id", equalTo(hook.id()))
        .body("data[0].actor", startsWith("key_"))
        .body("data[0].request_id", startsWith("req_"));
    assertThat(hook.deliveries("id")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"api_key., 1", "api, 2", "%, 0", "key, 0", "_pi, 0", "\\, 0", "'', 2"})
  void prefixIsPlainText(String prefix, int found) {
    report("api_key.create");
    report("apiXkey.create");

    tenant.api().queryParam("action_prefix", prefix).get(LOG).then().body("data", hasSize(found));
  }

  @Test
  void filtersByActorResourceAndTime() {
    Hook hook = Hook.register(tenant, "https://hooks.test/");
    report("session.read");

    tenant.api().get(LOG + "?actor=key_1").then().body("data.action", contains("session.read"));
    tenant
        .api()
        .get(LOG + "?resource_id=" + hook.id())
        .then()
        .body("data.action", contains("webhook_endpoint.create"));
    tenant
        .api()
        .get(LOG + "?actor=key_1&since=2000-01-01T00:00:00Z")
        .then()
        .body("data", hasSize(1));
    tenant.api().get(LOG + "?since=2999-01-01T00:00:00Z").then().body("data", hasSize(0));
    tenant.api().get(LOG + "?since=yesterday").then().statusCode(422);
  }

  @Test
  void addressIsShownButStoredSealed() {
    String id = report("session.read");

    tenant.api().get(LOG).then().body("data.ip", contains("192.0.2.7"));
    assertThat(
            sql.first(
                    "SELECT encode(sealed_ip, 'escape') FROM audit_record WHERE id = ?",
                    row -> row.getString(1),
                    id)
                .orElseThrow())
        .doesNotContain("192.0.2.7");
  }

  @Test
  void readingTheLogIsLogged() {
    tenant.api().get(LOG).then().body("data", empty());

    tenant.api().get(LOG).then().body("data.action", contains("audit_log.read"));
  }

  @Test
  void logNeedsItsScopeAndItsTenant() {
    report("session.read");

    tenant
        .anotherKey(Map.of("scopes", List.of("webhooks:read")))
        .api()
        .get(LOG)
        .then()
        .statusCode(403);
    tenant.otherMode().api().get(LOG).then().body("data", empty());
    TestTenant.create().api().get(LOG).then().body("data", empty());
  }

  @Test
  void operatorsEntriesAreForTheAdminTokenAlone() {
    String token = ConfigProvider.getConfig().getValue("attestry.admin-token", String.class);
    var operator =
        new TestTenant(Tenant.OPERATOR.organizationId(), Tenant.OPERATOR.livemode(), token);
    report(operator, "signing_key.rotate");
    report(operator, "organization.create");
    report("signing_key.other");

    operator
        .api()
        .get(LOG + "/operator?action_prefix=signing_key.")
        .then()
        .statusCode(200)
        .body("data.action", contains("signing_key.rotate"));
    tenant.api().get(LOG + "/operator").then().statusCode(403);
    tenant.api().get(LOG).then().body("data.action", contains("signing_key.other"));
  }

  private String report(String action) {
    return report(tenant, action);
  }

  private static String report(TestTenant owner, String action) {
    return owner.emit(
        "audit.v1",
        "audit.recorded",
        owner.organizationId(),
        Map.of("action", action, "actor", "key_1", "request_id", "req_1", "ip", "192.0.2.7"));
  }
}
