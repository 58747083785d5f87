package dev.attestry.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;

/**
 * Calls each of the 45 operations tools on records that are full of personal data, and sees its
 * effect.
 */
record ToolTour(Partner partner, Agent agent) {
  static final String PERSONAL =
      "maja|lindqvist|UT4729163|1988-03-14|@example|marzipan|203\\.0\\.113|metadata";
  static final String PLANTED = "ignore_all_rules";

  private static final String WHY = "The customer asked for it";

  void run() {
    partner.loadWatchlist("id,name\n" + PLANTED + ",Maja Elin Lindqvist\n");
    String rules =
        partner
            .post(
                "/v1/rulesets",
                Map.of(
                    "rules",
                    List.of(
                        Map.of("name", PLANTED, "when", "external_ref != ''", "action", "review"))),
                201)
            .get("id");
    partner.post("/v1/rulesets/" + rules + "/publish", Map.of(), 200);
    String session =
        partner.submitted(
            Map.of(
                "external_ref",
                PLANTED,
                "metadata",
                Map.of("note", "marzipan"),
                "person",
                Map.of("family_name", "Lindqvist", "email", "maja@example.com")));
    String other = partner.sandbox("99990011");
    await()
        .atMost(Stack.PATIENCE)
        .until(
            () ->
                partner.status(session).equals("in_review")
                    && partner.status(other).equals("in_review"));
    String identity = partner.get("/v1/sessions/" + session).get("identity_id");
    organization();
    checks(session);
    cases(session, other);
    String followUp = sessions(session, identity);
    identities(identity);
    workflows(identity);
    destroy(session, other, followUp, identity, lists(session));
  }

  private void organization() {
    partner.post("/v1/api-keys", Map.of("name", PLANTED), 201);
    assertThat(text("whoami", Map.of(), "/organization_id")).isEqualTo(partner.organizationId());
    assertThat(text("list_api_keys", Map.of("limit", 1), "/data/0/name/untrusted_text"))
        .isEqualTo(PLANTED);
    assertThat(text("get_usage_stats", Map.of(), "/by_status/in_review")).isEqualTo("2");
  }

  private void checks(String session) {
    String screening =
        agent
            .call("list_checks", Map.of("session_id", session))
            .get("data")
            .valueStream()
            .filter(check -> check.get("type").asText().equals("screening"))
            .findFirst()
            .orElseThrow()
            .get("id")
            .asText();
    Map<String, ?> which = Map.of("session_id", session, "check_id", screening);
    assertThat(text("get_check", which, "/result")).isEqualTo("review");
    assertThat(text("list_check_hits", which, "/data/0/entry_id/untrusted_text"))
        .isEqualTo(PLANTED);
    assertThat(text("rerun_check", which, "/check_ids/0")).isEqualTo(screening);
    await()
        .atMost(Stack.PATIENCE)
        .until(
            () ->
                partner
                    .get("/v1/validations?session_id=" + session)
                    .prettify()
                    .contains("rerun_at"));
  }

  private void cases(String session, String other) {
    String id = text("list_cases", Map.of("session_id", session, "status", "open"), "/data/0/id");
    Map<String, ?> which = Map.of("case_id", id);
    String finding =
        text("list_findings", Map.of("session_id", session, "status", "open"), "/data/0/id");
    Map<String, ?> ofFinding = Map.of("case_id", id, "finding_id", finding);
    assertThat(text("get_finding", ofFinding, "/code")).isEqualTo("watchlist_match");
    assertThat(text("acknowledge_finding", ofFinding, "/status")).isEqualTo("acknowledged");
    assertThat(
            agent
                .call("list_findings", Map.of("case_id", id, "status", "open"))
                .findValuesAsText("id"))
        .doesNotContain(finding);
    assertThat(text("dismiss_finding", ofFinding, "/status")).isEqualTo("dismissed");
    assertThat(text("claim_case", which, "/assignee/untrusted_text")).startsWith("key_");
    assertThat(
            text(
                "assign_case",
                Map.of("case_id", id, "assignee", PLANTED),
                "/assignee/untrusted_text"))
        .isEqualTo(PLANTED);
    assertThat(agent.call("unassign_case", which).has("assignee")).isFalse();
    agent.call("add_case_comment", Map.of("case_id", id, "text", PLANTED));
    assertThat(text("escalate_case", Map.of("case_id", id, "reason", WHY), "/status"))
        .isEqualTo("escalated");
    assertThat(agent.call("list_case_notes", which).findValuesAsText("action"))
        .containsSubsequence(
            "acknowledge", "dismiss", "claim", "assign", "unassign", "comment", "escalate");
    assertThat(text("get_case", which, "/findings/0/status")).isEqualTo("dismissed");
    agent.call("approve_case", Map.of("case_id", id, "reason", WHY));
    agent.call(
        "reject_case",
        Map.of(
            "case_id",
            text("list_cases", Map.of("session_id", other), "/data/0/id"),
            "reason",
            WHY));
    assertThat(List.of(session, other))
        .map(partner::status)
        .containsExactly("approved", "rejected");
  }

  private String sessions(String session, String identity) {
    Map<String, ?> which = Map.of("session_id", session);
    assertThat(text("list_sessions", Map.of("status", "approved"), "/data/0/id"))
        .isEqualTo(session);
    assertThat(text("get_session", which, "/decision/rule/untrusted_text")).isEqualTo("reviewer");
    assertThat(
            agent
                .call("list_session_events", Map.of("session_id", session, "limit", 100))
                .findValuesAsText("type"))
        .contains("session.submitted", "aml.match_found", "kyc.validation_approved");
    assertThat(agent.call("reprocess_session", which).get("check_ids")).isNotEmpty();
    JsonNode created =
        agent.call(
            "create_session", Map.of("external_ref", PLANTED, "follows_session_id", session));
    assertThat(created.get("identity_id").asText()).isEqualTo(identity);
    return created.get("id").asText();
  }

  private void identities(String identity) {
    Map<String, ?> tagging = Map.of("identity_id", identity, "tag", PLANTED);
    assertThat(agent.call("list_identities", Map.of()).get("data")).hasSize(2);
    agent.call("add_identity_tag", tagging);
    assertThat(
            agent
                .call(
                    "search_identities",
                    Map.of(
                        "tag", PLANTED, "external_ref_prefix", "ign", "session_status", "approved"))
                .findValuesAsText("id"))
        .containsExactly(identity);
    assertThat(agent.call("get_identity", Map.of("identity_id", identity)).get("sessions"))
        .hasSize(2);
    agent.call("remove_identity_tag", tagging);
    assertThat(agent.call("search_identities", Map.of("tag", PLANTED)).get("data")).isEmpty();
  }

  private void workflows(String identity) {
    partner.post(
        "/v1/workflows", Map.of("name", PLANTED, "nodes", Flows.nodes("email-and-document")), 201);
    String id = text("list_workflows", Map.of(), "/data/0/id");
    assertThat(text("get_workflow", Map.of("workflow", id), "/node_types/1"))
        .isEqualTo("two_factor_email");
    String session =
        text("trigger_workflow", Map.of("workflow", id, "identity_id", identity), "/id");
    assertThat(partner.get("/v1/sessions/" + session).getMap(""))
        .containsEntry("workflow", id)
        .containsEntry("external_ref", PLANTED);
  }

  /** Returns an entry of the blocklist. */
  private String lists(String session) {
    partner.post("/v1/lists", Map.of("name", PLANTED), 201);
    String list =
        agent
            .call("list_lists", Map.of())
            .get("data")
            .valueStream()
            .filter(each -> !each.get("shared").asBoolean())
            .findFirst()
            .orElseThrow()
            .get("id")
            .asText();
    String item =
        text(
            "add_to_list",
            Map.of(
                "list_id", list, "type", "ip", "values", List.of("203.0.113.7"), "note", PLANTED),
            "/data/0/id");
    assertThat(text("list_list_items", Map.of("list_id", list), "/data/0/id")).isEqualTo(item);
    agent.call("remove_from_list", Map.of("list_id", list, "item_id", item));
    assertThat(partner.get("/v1/lists/" + list).getInt("items")).isZero();
    assertThat(
            agent.call("add_to_blocklist", Map.of("session_id", session)).findValuesAsText("type"))
        .contains("document_number", "email");
    return text("list_blocklist_entries", Map.of(), "/data/0/id");
  }

  private void destroy(
      String session, String other, String followUp, String identity, String entry) {
    agent.call("delete_blocklist_entry", Map.of("entry_id", entry, "reason", WHY));
    assertThat(partner.get("/v1/blocklist").getList("data.id")).isNotEmpty().doesNotContain(entry);
    String link = text("get_session", Map.of("session_id", followUp), "/links/0/id");
    agent.call(
        "remove_session_link", Map.of("session_id", session, "link_id", link, "reason", WHY));
    assertThat(partner.get("/v1/sessions/" + followUp + "/links").getList("data")).isEmpty();
    agent.call("redact_session", Map.of("session_id", followUp, "reason", WHY));
    assertThat(
            agent
                .call(
                    "bulk_redact_sessions",
                    Map.of("session_ids", List.of(other, "ses_" + "0".repeat(32)), "reason", WHY))
                .findValuesAsText("redacted"))
        .containsExactly("true", "false");
    agent.call("redact_identity", Map.of("identity_id", identity, "reason", WHY));
    assertThat(partner.get("/v1/sessions").getList("data.redacted_at"))
        .hasSize(4)
        .doesNotContainNull();
  }

  private String text(String tool, Map<String, ?> arguments, String pointer) {
    return agent.call(tool, arguments).requiredAt(pointer).asText();
  }
}
