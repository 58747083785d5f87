package dev.attestry.webhook.fanout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.standardwebhooks.exceptions.WebhookVerificationException;
import dev.attestry.platform.sealing.Sealer;
import dev.attestry.platform.sql.Sql;
import dev.attestry.testkit.TestTenant;
import dev.attestry.testkit.Wire;
import dev.attestry.webhook.fixture.Hook;
import dev.attestry.webhook.fixture.Received;
import dev.attestry.webhook.fixture.Receiver;
import dev.attestry.webhook.signing.SigningSecret;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.common.annotation.Identifier;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class FanOutTest {
  private static final String NAME = "Zoë 李 😀";

  @Inject Sql sql;

  @Inject
  @Identifier("events")
  Sealer eventSealer;

  private Receiver receiver;
  private TestTenant tenant;
  private final String session = TestTenant.id("ses");

  @BeforeEach
  void start() {
    receiver = new Receiver();
    tenant = TestTenant.create();
  }

  @AfterEach
  void stop() {
    receiver.close();
  }

  @Test
  void eventArrivesSignedAndInThePublicShape() throws Exception {
    Hook hook = Hook.register(tenant, receiver.url());

    Map<String, String> sent = approve();

    Received request = receiver.awaitRequests(1).get(0);
    assertThat(request.header("webhook-id")).isEqualTo(sent.get("ce_id"));
    assertThat(request.header("content-type")).startsWith("application/json");
    JsonNode body = request.verified(hook.secret());
    assertThat(body.fieldNames())
        .toIterable()
        .containsExactly(
            "id", "type", "timestamp", "livemode", "organization_id", "sequence", "data");
    assertThat(body.get("id").asText()).isEqualTo(sent.get("ce_id"));
    assertThat(body.get("type").asText()).isEqualTo("kyc.validation_approved");
    assertThat(body.get("timestamp").asText()).isEqualTo(sent.get("ce_time"));
    assertThat(body.get("sequence").toString()).isEqualTo(sent.get("ce_sequence"));
    assertThat(body.get("livemode").toString()).isEqualTo("false");
    assertThat(body.get("organization_id").asText()).isEqualTo(tenant.organizationId());
    assertThat(body.at("/data/metadata/note").asText()).isEqualTo(NAME);
    assertThatThrownBy(() -> request.verified(SigningSecret.next()))
        .isInstanceOf(WebhookVerificationException.class);
  }

  @Test
  void personalDataGoesOnlyWhereItWasAskedFor() {
    try (Receiver trusted = new Receiver()) {
      Hook.register(tenant, receiver.url());
      Hook.register(tenant, Map.of("url", trusted.url(), "include_personal_data", true));

      approve();

      assertThat(receiver.awaitRequests(1).get(0).json().get("data").fieldNames())
          .toIterable()
          .containsExactlyInAnyOrder("session_id", "identity_id", "metadata", "url");
      assertThat(trusted.awaitRequests(1).get(0).json().get("data").fieldNames())
          .toIterable()
          .containsExactlyInAnyOrder(
              "session_id", "identity_id", "metadata", "url", "extracted_data", "added_later");
    }
  }

  @Test
  void filterPicksFromEveryPublicTopic() {
    Hook all = Hook.register(tenant, receiver.url());
    Hook some =
        Hook.register(
            tenant, Map.of("url", receiver.url(), "events", List.of("kyc.*", "token.issued")));

    all.emit();
    approve();
    tenant.emit("tokens.v1", "token.issued", "idn_1", Map.of("identity_id", "idn_1"));

    assertThat(all.deliveries("event_type"))
        .containsExactlyInAnyOrder("session.started", "kyc.validation_approved", "token.issued");
    assertThat(some.deliveries("event_type"))
        .containsExactlyInAnyOrder("kyc.validation_approved", "token.issued");
    receiver.awaitRequests(5);
  }

  @Test
  void otherTenantsAndModesGetNothing() {
    Hook stranger = Hook.register(TestTenant.create(), receiver.url());
    Hook live = Hook.register(tenant.otherMode(), receiver.url());

    approve();

    assertThat(stranger.deliveries("id")).isEmpty();
    assertThat(live.deliveries("id")).isEmpty();
  }

  @Test
  void eventsFromBeforeTheEndpointOrWhileItWasDisabledAreNotSent() {
    approve();
    Hook hook = Hook.register(tenant, receiver.url());
    String whileActive = hook.emit();
    hook.change(Map.of("status", "disabled")).statusCode(200);
    hook.emit();
    hook.change(Map.of("status", "active")).statusCode(200);

    assertThat(hook.deliveries("event_id")).containsExactly(whileActive);
  }

  @Test
  void eventFromAHostWhoseClockIsBehindIsSent() {
    Hook hook = Hook.register(tenant, receiver.url());
    Map<String, String> headers =
        new HashMap<>(tenant.headers(TestTenant.id("evt"), "session.created", session));
    headers.put("ce_time", Instant.now().minusSeconds(3600).toString());

    Wire.send("sessions.v1", session, headers, "{}");

    assertThat(receiver.awaitRequests(1).get(0).header("webhook-id"))
        .isEqualTo(headers.get("ce_id"));
    assertThat(hook.deliveries("id")).hasSize(1);
  }

  @Test
  void eventThatIsOnTheTopicTwiceIsDeliveredOnce() {
    Hook hook = Hook.register(tenant, receiver.url());

    Wire.send("kyc.v1", session, approve(), "{}");

    hook.awaitDelivery("succeeded", 1);
    assertThat(hook.deliveries("id")).hasSize(1);
  }

  @Test
  void nothingPersonalOrSecretIsStoredInClear() {
    receiver.answers(Receiver.text(200, "thanks for Eriksson"));
    Hook hook =
        Hook.register(
            tenant,
            Map.of("url", receiver.url() + "?key=opensesame", "include_personal_data", true));
    approve();
    hook.awaitDelivery("succeeded", 1);

    for (String table : List.of("endpoint", "event", "delivery", "delivery_attempt")) {
      String row =
          sql.first(
                  "SELECT t::text FROM " + table + " t WHERE organization_id = ?",
                  found -> found.getString(1),
                  tenant.organizationId())
              .orElseThrow();
      for (String hidden : List.of("Eriksson", "opensesame", "hosted-link", hook.secret())) {
        assertThat(row).doesNotContain(hidden, HexFormat.of().formatHex(hidden.getBytes(UTF_8)));
      }
      if (!table.equals("endpoint")) {
        assertThat(row).as("ids for erasure").contains(session, "idn_1");
      }
    }
  }

  /** Emits an approval with sealed members, and returns its headers. */
  private Map<String, String> approve() {
    String id = TestTenant.id("evt");
    Map<String, String> headers = tenant.headers(id, "kyc.validation_approved", session);
    Map<String, Object> personal =
        Map.of(
            "metadata",
            Map.of("note", NAME),
            "url",
            "hosted-link",
            "extracted_data",
            Map.of("family_name", "Eriksson"),
            "added_later",
            1);
    Wire.send(
        "kyc.v1",
        session,
        headers,
        Wire.json(
            Map.of(
                "session_id",
                session,
                "identity_id",
                "idn_1",
                "personal",
                eventSealer.sealJson(id, personal))));
    return headers;
  }
}
