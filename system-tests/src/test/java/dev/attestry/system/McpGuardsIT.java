package dev.attestry.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import com.fasterxml.jackson.databind.JsonNode;
import io.modelcontextprotocol.spec.McpSchema;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.restassured.response.ValidatableResponse;
import io.restassured.specification.RequestSpecification;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each guard of /mcp, with all of the others satisfied. */
class McpGuardsIT {
  private static final String WHY = "The customer asked for it";
  private static final Map<String, ?> PING = rpc("ping", Map.of());

  private final Partner partner = Partner.create();

  static Map<String, ?> rpc(String method, Map<String, ?> params) {
    return Map.of("jsonrpc", "2.0", "id", 1, "method", method, "params", params);
  }

  @Test
  void requestWithoutAGoodKeyIsPointedToTheMetadata() {
    String metadata = Stack.RUNNING.url() + "/.well-known/oauth-protected-resource/mcp";
    for (RequestSpecification as :
        List.of(Stack.anonymous(), Stack.as("att_test_" + "a".repeat(43)))) {
      ping(as)
          .statusCode(401)
          .header("WWW-Authenticate", "Bearer resource_metadata=\"" + metadata + "\"");
    }
    Stack.anonymous().get(metadata).then().body("resource", equalTo(Stack.RUNNING.url() + "/mcp"));
    ping(Stack.as(partner.publishableKey("https://shop.example"))).statusCode(403);
    ping(Stack.admin()).statusCode(403);
    Stack.anonymous().get("/llms.txt").then().statusCode(200).body(containsString(metadata));
  }

  @Test
  void basicNeedsTheKeysOwnId() {
    String id = partner.get("/v1/me").get("key_id");
    ping(Stack.anonymous().auth().preemptive().basic(id, partner.key())).statusCode(200);
    ping(Stack.anonymous().auth().preemptive().basic("key_other", partner.key())).statusCode(401);
  }

  @Test
  void accessTokenHasOnlyItsScopesAndEndsWithItsKey() {
    JsonPath key = partner.post("/v1/api-keys", Map.of("scopes", List.of("*")), 201);
    String token =
        Stack.as(key.get("secret"))
            .body(Map.of("scopes", List.of("sessions:read")))
            .post("/v1/access-tokens")
            .then()
            .statusCode(201)
            .extract()
            .path("token");
    try (Agent agent = new Agent(token, "")) {
      assertThat(agent.call("whoami", Map.of()).get("scopes"))
          .map(JsonNode::asText)
          .containsExactly("sessions:read");
      assertThat(agent.call("list_sessions", Map.of()).get("data")).isEmpty();
      assertThat(agent.error("list_cases", Map.of())).contains("missing_scope", "cases:read");
    }
    partner.api().delete("/v1/api-keys/" + key.get("id"));
    await()
        .untilAsserted(
            () -> ping(Stack.as(token)).statusCode(401).body("code", equalTo("key_revoked")));
  }

  @Test
  void pageOfAnotherOriginIsRefused() {
    for (String origin : List.of("https://elsewhere.example", "null")) {
      ping(partner.api().header("Origin", origin))
          .statusCode(403)
          .body("code", equalTo("origin_not_allowed"));
    }
    for (String origin : List.of(Stack.RUNNING.url(), "http://localhost:" + Stack.CHAT_PORT)) {
      ping(partner.api().header("Origin", origin))
          .statusCode(200)
          .header("Access-Control-Allow-Origin", origin);
    }
  }

  @Test
  void transportIsStatelessAndSpeaksBothVersions() {
    for (String version : List.of("2025-06-18", "2025-11-25")) {
      Map<String, ?> hello =
          Map.of(
              "protocolVersion",
              version,
              "capabilities",
              Map.of(),
              "clientInfo",
              Map.of("name", "test", "version", "1"));
      Response answer = partner.api().body(rpc("initialize", hello)).post("/mcp");
      assertThat(answer.jsonPath().getString("result.protocolVersion")).isEqualTo(version);
      assertThat(answer.header("Mcp-Session-Id")).isNull();
    }
    ping(partner.api().header("MCP-Protocol-Version", "2024-11-05")).statusCode(400);
    partner.api().get("/mcp").then().statusCode(405);
    partner
        .api()
        .body(Map.of("jsonrpc", "2.0", "method", "notifications/initialized"))
        .post("/mcp")
        .then()
        .statusCode(202);
  }

  @Test
  void badMessageIsAJsonRpcError() {
    Map<Object, Integer> codes =
        Map.of(
            "{",
            -32700,
            List.of(PING),
            -32600,
            Map.of("id", 1, "method", "ping"),
            -32600,
            rpc("tools/teleport", Map.of()),
            -32601,
            rpc("tools/call", Map.of("name", "teleport")),
            -32602,
            rpc("tools/call", Map.of()),
            -32602,
            rpc("tools/call", Map.of("name", "whoami", "arguments", "none")),
            -32602);
    codes.forEach(
        (body, code) ->
            assertThat(partner.api().body(body).post("/mcp").jsonPath().getInt("error.code"))
                .as("%s", body)
                .isEqualTo(code));
    assertThat(partner.get("/v1/audit-log?action_prefix=mcp.").getList("data.outcome"))
        .hasSize(3)
        .containsOnly("invalid_params");
  }

  @Test
  void toolsetsHideToolsAndRefuseThem() {
    try (Agent agent = new Agent(partner.key(), "?toolsets=org")) {
      assertThat(agent.tools())
          .map(McpSchema.Tool::name)
          .containsExactly("whoami", "list_api_keys", "get_usage_stats");
      assertThat(agent.error("create_session", Map.of())).startsWith("toolset_disabled");
    }
    assertThat(partner.get("/v1/sessions").getList("data")).isEmpty();
    for (String query : List.of("toolsets=orgs", "read_only=yes", "readonly=true")) {
      partner.api().body(PING).post("/mcp?" + query).then().statusCode(422);
    }
  }

  @Test
  void readOnlyHidesAndRefusesEveryToolThatChangesSomething() {
    try (Agent all = new Agent(partner.key(), Agent.EVERY_TOOLSET);
        Agent reader = new Agent(partner.key(), Agent.EVERY_TOOLSET + "&read_only=true")) {
      List<String> shown = reader.tools().stream().map(McpSchema.Tool::name).toList();
      assertThat(shown).hasSize(22).allMatch(name -> name.matches("whoami|(list|get|search)_.*"));
      assertThat(all.tools())
          .filteredOn(tool -> !shown.contains(tool.name()))
          .hasSize(26)
          .allSatisfy(
              tool -> assertThat(reader.error(tool.name(), Map.of())).startsWith("read_only"));
    }
  }

  @Test
  void destructiveCallNeedsItsScopeItsToolsetAndAReason() {
    String session = partner.open(Map.of());
    Map<String, ?> request = Map.of("session_id", session, "reason", WHY);
    try (Agent byDefault = new Agent(partner.key(), "");
        Agent newKey =
            new Agent(
                partner.post("/v1/api-keys", Map.of(), 201).get("secret"),
                "?toolsets=destructive");
        Agent able = new Agent(partner.key(), "?toolsets=destructive")) {
      assertThat(byDefault.tools()).hasSize(43);
      assertThat(byDefault.error("redact_session", request)).startsWith("toolset_disabled");
      assertThat(newKey.error("redact_session", request)).contains("missing_scope", "redact:write");
      // The route behind this one takes a scope that a new key has.
      assertThat(
              newKey.error(
                  "delete_blocklist_entry",
                  Map.of("entry_id", "itm_" + "0".repeat(32), "reason", WHY)))
          .contains("redact:write");
      for (String reason : List.of("too short", "  too short  ")) {
        assertThat(able.error("redact_session", Map.of("session_id", session, "reason", reason)))
            .contains("invalid_request", "reason");
      }
      assertThat(
              able.error(
                  "bulk_redact_sessions",
                  Map.of("session_ids", List.of("ses_" + "0".repeat(32)), "reason", WHY)))
          .startsWith("not_found");
      assertThat(partner.status(session)).isEqualTo("pending");
      for (int i = 0; i < 6; i++) {
        able.call("redact_session", request);
      }
      assertThat(partner.status(session)).isEqualTo("cancelled");
    }
  }

  @Test
  void anotherTenantTheOtherModeAndTheIdentityToolsReachNoOrdinarySession() {
    Map<String, ?> session = Map.of("session_id", partner.sandbox("99990001"));
    for (Partner stranger : List.of(Partner.create(), partner.otherMode())) {
      try (Agent agent = new Agent(stranger.key(), "")) {
        Stream.of("get_session", "list_checks", "reprocess_session")
            .forEach(tool -> assertThat(agent.error(tool, session)).startsWith("not_found"));
      }
    }
    try (Agent agent = new Agent(partner.key(), "")) {
      assertThat(agent.error("get_identity_status", session)).startsWith("not_found");
      assertThat(agent.error("get_session", Map.of("session_id", "../api-keys")))
          .startsWith("invalid_request");
    }
  }

  @Test
  void everyCallLeavesOneEntryWithItsOutcomeAndNothingPersonal() {
    String session;
    try (Agent agent = new Agent(partner.key(), Agent.EVERY_TOOLSET)) {
      session =
          agent
              .call(
                  "verify_identity", Map.of("checks", List.of("email"), "email", "ann@example.com"))
              .get("session_id")
              .asText();
      agent.error(
          "submit_verification_code",
          Map.of("session_id", session, "channel", "email", "code", 123456, "ann@example.com", 1));
      agent.call("redact_session", Map.of("session_id", session, "reason", WHY));
    }
    JsonPath log = partner.get("/v1/audit-log?action_prefix=mcp.");
    assertThat(log.getList("data.action"))
        .containsExactly("mcp.session.redact", "mcp.identity.submit_code", "mcp.identity.verify");
    assertThat(log.getList("data.outcome")).containsExactly("ok", "invalid_request", "ok");
    assertThat(log.getList("data.resource_id")).containsOnly(session);
    assertThat(log.getList("data.arguments"))
        .containsExactly(
            Map.of("session_id", session, "reason", WHY),
            Map.of("session_id", session, "channel", "email", "code", "[scrubbed]"),
            Map.of("checks", List.of("email"), "email", "[scrubbed]"));
  }

  private static ValidatableResponse ping(RequestSpecification as) {
    return as.contentType("application/json").body(PING).post("/mcp").then();
  }
}
