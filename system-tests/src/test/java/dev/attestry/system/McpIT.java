package dev.attestry.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.auth0.jwt.interfaces.DecodedJWT;
import com.fasterxml.jackson.databind.JsonNode;
import dev.attestry.local.stack.Deployment;
import dev.attestry.local.stack.Program;
import dev.attestry.testkit.Race;
import io.modelcontextprotocol.spec.McpSchema;
import io.restassured.response.Response;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The official client against two gateways, which take its requests in turn. */
class McpIT {
  private static final String WHY = "The customer asked for it";

  private static Deployment.Replica second;

  /** Has spent three destructive calls before the second gateway was started. */
  private static Partner earlier;

  private final Partner partner = Partner.create();
  private final Agent agent = connect(partner);

  @BeforeAll
  static void addReplica() {
    earlier = Partner.create().otherMode();
    try (Agent agent = new Agent(earlier.key(), Agent.EVERY_TOOLSET)) {
      for (int i = 0; i < 3; i++) {
        agent.call("redact_session", Map.of("session_id", earlier.open(Map.of()), "reason", WHY));
      }
    }
    second = Stack.RUNNING.addReplica(Program.GATEWAY);
  }

  @AfterAll
  static void removeReplica() {
    second.close();
  }

  @AfterEach
  void disconnect() {
    agent.close();
  }

  @Test
  void returningPersonKeepsTheirSubjectAndTheirTokenGrows() {
    JsonNode first =
        agent.call(
            "verify_identity", Map.of("checks", List.of("email"), "email", "Maja@example.com"));
    assertThat(status(first).get("remaining")).map(JsonNode::asText).containsExactly("email");
    enterCode(first, "email");
    DecodedJWT early = tokenOf(first, Map.of());
    assertThat(early.getSubject()).isEqualTo(first.get("identity_id").asText());
    try (Agent other = new Agent(partner.post("/v1/api-keys", Map.of(), 201).get("secret"), "")) {
      assertThat(
              other.error(
                  "get_identity_status", Map.of("session_id", first.get("session_id").asText())))
          .startsWith("not_found");
    }
    assertThat(early.getClaims()).containsKey("email").doesNotContainKeys("name", "phone_number");

    JsonNode again =
        agent.call(
            "verify_identity",
            Map.of(
                "checks",
                List.of("document", "phone", "email"),
                "email",
                "maja@example.com",
                "phone",
                "+1 415 555 2671",
                "return_url",
                "https://chat.example/c/1"));
    assertThat(again.get("identity_id")).isNotEqualTo(first.get("identity_id"));
    assertThat(agent.error("submit_verification_code", code(again, "phone", "000000")))
        .contains("no_code_expected", "channel email");
    enterCode(again, "email");
    assertThat(enterCode(again, "phone").get("next").asText()).contains("url");
    assertThat(status(again).get("url")).isEqualTo(again.get("url"));
    String session = again.get("session_id").asText();
    assertThat(partner.get("/v1/sessions/" + session).getString("redirect_url"))
        .isEqualTo("https://chat.example/c/1");
    partner.submit(session, "passport.jpg");

    DecodedJWT later = tokenOf(again, Map.of("order", "A-17"));
    assertThat(later.getSubject()).isEqualTo(early.getSubject());
    assertThat(
            Stream.of("family_name", "phone_number", "order")
                .map(name -> later.getClaim(name).asString()))
        .containsExactly("LINDQVIST", "+14155552671", "A-17");
    assertThat(tokenOf(first, Map.of()).getClaims()).containsKeys("name", "phone_number");

    String former = again.get("identity_id").asText();
    assertThat(partner.get("/v1/identities/" + former).getString("id"))
        .isEqualTo(early.getSubject());
    assertThat(RelyingParty.test(partner).verify(partner.token(former)).getSubject())
        .isEqualTo(early.getSubject());
    for (String list : List.of("sessions", "validations")) {
      assertThat(partner.get("/v1/" + list + "?identity_id=" + former).getList("data.identity_id"))
          .containsExactly(early.getSubject(), early.getSubject());
    }
    assertThat(partner.get("/v1/identities").getList("data")).hasSize(1);
  }

  @Test
  void rightCodeStandsWhenTheNextCannotBeSent() {
    for (int i = 0; i < 5; i++) {
      agent.call("verify_identity", Map.of("checks", List.of("phone"), "phone", "+14155552671"));
    }
    JsonNode started =
        agent.call(
            "verify_identity",
            Map.of(
                "checks",
                List.of("email", "phone"),
                "email",
                "ann@example.com",
                "phone",
                "+14155552671"));

    assertThat(enterCode(started, "email").get("next").asText()).contains("could not be sent");
    assertThat(status(started).get("remaining")).map(JsonNode::asText).containsExactly("phone");
  }

  @Test
  void namingAnAddressWithoutItsCodeTellsNothing() {
    JsonNode owner =
        agent.call(
            "verify_identity", Map.of("checks", List.of("email"), "email", "known@example.com"));
    enterCode(owner, "email");

    List<String> answers = new ArrayList<>();
    for (String address : List.of("known@example.com", "nobody@example.com")) {
      JsonNode started =
          agent.call("verify_identity", Map.of("checks", List.of("email"), "email", address));
      StringBuilder all = new StringBuilder(started + " " + status(started));
      for (int i = 0; i < 5; i++) {
        all.append(agent.error("submit_verification_code", code(started, "email", "1")));
      }
      await()
          .atMost(Stack.PATIENCE)
          .until(() -> status(started).get("status").asText().equals("failed"));
      all.append(status(started));
      assertThat(all)
          .doesNotContain(owner.get("identity_id").asText())
          .contains("Tries left: 4", "verification_failed");
      partner.post(
          "/v1/identity-tokens", Map.of("identity_id", started.get("identity_id").asText()), 409);
      answers.add(all.toString().replaceAll("(ses|idn|attct)_\\w+", ""));
    }
    assertThat(answers.get(0)).isEqualTo(answers.get(1));
  }

  @Test
  void everyToolWorksAndOnlyTheIdentityToolsShowPersonalData() {
    new ToolTour(partner, agent).run();
    List<McpSchema.Tool> tools = agent.tools();
    assertThat(agent.heard.values())
        .noneMatch(text -> text.matches("(?is).*(" + ToolTour.PERSONAL + ").*"));
    assertThat(agent.heard.values())
        .map(text -> text.replaceAll("\\{\"untrusted_text\":\"(\\\\.|[^\"\\\\])*\"}", ""))
        .noneMatch(text -> text.contains(ToolTour.PLANTED));
    assertThat(agent.heard.get("list_case_notes")).contains(ToolTour.PLANTED);

    JsonNode started =
        agent.call("verify_identity", Map.of("checks", List.of("phone"), "phone", "+14155552671"));
    enterCode(started, "sms");
    tokenOf(started, Map.of());

    assertThat(tools)
        .hasSize(48)
        .map(McpSchema.Tool::name)
        .containsExactlyInAnyOrderElementsOf(agent.heard.keySet());
    assertThat(tools).allMatch(tool -> tool.outputSchema() != null && tool.annotations() != null);
  }

  @Test
  void destructiveBudgetHoldsAcrossReplicasAndStarts() {
    try (Agent live = connect(earlier)) {
      assertThat(
              live.error(
                  "redact_session", Map.of("session_id", "ses_" + "0".repeat(32), "reason", WHY)))
          .startsWith("not_found");
      for (int i = 0; i < 2; i++) {
        live.call("redact_session", Map.of("session_id", earlier.open(Map.of()), "reason", WHY));
      }
      String spared = earlier.open(Map.of());
      for (int i = 0; i < 2; i++) {
        assertThat(live.error("redact_session", Map.of("session_id", spared, "reason", WHY)))
            .startsWith("destructive_limit");
      }
      assertThat(live.call("get_session", Map.of("session_id", spared)).has("redacted_at"))
          .isFalse();
    }
  }

  @Test
  void destructiveCallsAtOnceGetFiveThrough() throws Exception {
    Partner live = partner.otherMode();
    Map<String, ?> call =
        McpGuardsIT.rpc(
            "tools/call",
            Map.of(
                "name",
                "redact_session",
                "arguments",
                Map.of("session_id", live.open(Map.of()), "reason", WHY)));
    AtomicInteger turn = new AtomicInteger();

    List<Boolean> errors =
        Race.of(
            10,
            () ->
                live.api()
                    .baseUri(turn.incrementAndGet() % 2 == 0 ? Stack.RUNNING.url() : second.url())
                    .body(call)
                    .post("/mcp?toolsets=destructive")
                    .path("result.isError"));

    assertThat(errors).filteredOn(error -> !error).hasSize(5);
  }

  @Test
  void keyHas120RequestsAMinuteOverBothReplicasApartFromItsRestBudget() {
    String key = partner.post("/v1/api-keys", Map.of(), 201).get("secret");
    Supplier<String> restLeft =
        () ->
            Stack.as(key)
                .baseUri(Stack.RUNNING.url(Program.TOKEN))
                .get("/v1/me")
                .header("X-RateLimit-Remaining");
    List<String> gateways = List.of(Stack.RUNNING.url(), second.url());
    List<Response> answers = new ArrayList<>();
    for (int i = 0; i < 121; i++) {
      answers.add(
          Stack.as(key)
              .baseUri(gateways.get(i % 2))
              .body(McpGuardsIT.rpc(i < 10 ? "tools/call" : "ping", Map.of("name", "whoami")))
              .post("/mcp"));
    }
    assertThat(answers.subList(0, 120)).map(Response::statusCode).containsOnly(200);
    assertThat(answers.get(120).statusCode()).isEqualTo(429);
    assertThat(answers.get(120).header("Retry-After")).isNotEmpty();
    assertThat(restLeft.get()).isEqualTo("11999");
    Stack.as(key).header("Attestry-Tool-Call", "true").get("/v1/me").then().statusCode(200);
    assertThat(restLeft.get()).as("an outsider's request is no tool call").isEqualTo("11997");
  }

  private static Agent connect(Partner as) {
    return new Agent(
        "Bearer " + as.key(), Agent.EVERY_TOOLSET, List.of(Stack.RUNNING.url(), second.url()));
  }

  private JsonNode status(JsonNode started) {
    return agent.call(
        "get_identity_status", Map.of("session_id", started.get("session_id").asText()));
  }

  private JsonNode enterCode(JsonNode started, String channel) {
    return agent.call(
        "submit_verification_code",
        code(started, channel, partner.message(started.get("session_id").asText(), "code")));
  }

  private static Map<String, ?> code(JsonNode started, String channel, String code) {
    return Map.of(
        "session_id", started.get("session_id").asText(), "channel", channel, "code", code);
  }

  private DecodedJWT tokenOf(JsonNode started, Map<String, ?> claims) {
    JsonNode complete =
        await()
            .atMost(Stack.PATIENCE)
            .pollInterval(Duration.ofMillis(500))
            .until(
                () ->
                    agent.call(
                        "get_identity_status",
                        Map.of("session_id", started.get("session_id").asText(), "claims", claims)),
                answer -> !answer.get("status").asText().equals("pending"));
    assertThat(complete.get("status").asText()).isEqualTo("complete");
    DecodedJWT token = RelyingParty.test(partner).verify(complete.get("token").asText());
    assertThat(complete.at("/identity/sub").asText()).isEqualTo(token.getSubject());
    return token;
  }
}
