package dev.attestry.webhook.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;

import com.fasterxml.jackson.databind.JsonNode;
import dev.attestry.testkit.TestTenant;
import dev.attestry.webhook.endpoint.EventTypes;
import dev.attestry.webhook.fixture.Hook;
import dev.attestry.webhook.fixture.Receiver;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TestEventTest {
  @AutoClose private final Receiver receiver = new Receiver();

  @Test
  void liveApprovalIsMarkedAndReachesOneEndpointOnly() throws Exception {
    TestTenant created = TestTenant.create();
    TestTenant live = created.livemode() ? created : created.otherMode();
    Hook other = Hook.register(live, receiver.url());
    Hook hook = Hook.register(live, receiver.url());

    String event = send(hook, Map.of()).statusCode(202).extract().path("event_id");

    JsonNode body = receiver.awaitRequests(1).get(0).verified(hook.secret());
    assertThat(body.get("id").asText()).isEqualTo(event);
    assertThat(body.get("type").asText()).isEqualTo("kyc.validation_approved");
    assertThat(body.get("test").asBoolean()).isTrue();
    assertThat(body.findValuesAsText("livemode")).containsExactly("false", "false");
    assertThat(body.at("/data/session_id").asText()).startsWith("ses_test");
    assertThat(body.get("data").has("extracted_data")).isFalse();
    assertThat(other.deliveries("id")).isEmpty();
    live.api().get("/v1/events").then().body("data", empty());
  }

  @Test
  void everyTypeHasASampleWhateverTheFilter() {
    Hook hook =
        Hook.register(
            TestTenant.create(), Map.of("url", receiver.url(), "events", List.of("token.*")));

    EventTypes.ALL.forEach(type -> send(hook, Map.of("type", type)).statusCode(202));

    assertThat(receiver.awaitRequests(EventTypes.ALL.size()))
        .extracting(request -> request.json().get("type").asText())
        .containsExactlyInAnyOrderElementsOf(EventTypes.ALL);
    send(hook, Map.of()).body("type", equalTo("token.issued"));
  }

  @Test
  void unknownTypeAndDisabledEndpointAreRefused() {
    Hook hook = Hook.register(TestTenant.create(), receiver.url());
    send(hook, Map.of("type", "kyc.*")).statusCode(422);
    hook.change(Map.of("status", "disabled"));
    send(hook, Map.of()).statusCode(409);
  }

  private static ValidatableResponse send(Hook hook, Map<String, String> request) {
    return hook.tenant().api().body(request).post(hook.path() + "/test").then();
  }
}
