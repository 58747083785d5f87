package dev.attestry.local.bench.faults;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The watchlist, workflow, rules and strategy of the benchmark's organization. */
final class Setup {
  static final String LISTED =
      TestPerson.CAST.get(0).givenName() + " " + TestPerson.CAST.get(0).familyName();

  /** A rule flags a larger payment. */
  static final int PAYMENT_LIMIT = 10_000;

  /** A rule sends such a session through an email code, and then a document. */
  static final Map<String, ?> ASKS_FOR_A_CODE = Map.of("provided_data", Map.of("code", true));

  static final Map<String, ?> ASKS_FOR_A_FACE =
      Map.of(
          "consent",
          Map.of("biometric", true, "storage", true, "version", "1"),
          "nodes",
          List.of(
              Map.of("id", "start", "type", "start", "outcome", "face"),
              node("face", "recognition", "recognized", "end", "newUser", "noFace"),
              Map.of("id", "end", "type", "end")));

  static final String STRATEGY = "/v1/strategies/aml_rescreen";

  private Setup() {}

  static void install(CarefulClient api) {
    api.put("/v1/watchlists/own", "id,name\n1," + LISTED + "\n");
    String workflow =
        api.post("/v1/workflows", Map.of("name", "Code and document", "nodes", codeAndDocument()))
            .text("id");
    List<Map<String, String>> rules =
        List.of(
            Map.of(
                "name",
                "code",
                "stage",
                "session",
                "when",
                "has(provided_data.code)",
                "workflow",
                workflow),
            Map.of(
                "name",
                "limit",
                "stage",
                "transaction",
                "when",
                "amount > " + PAYMENT_LIMIT,
                "action",
                "review"));
    String ruleset = api.post("/v1/rulesets", Map.of("rules", rules)).text("id");
    api.post("/v1/rulesets/" + ruleset + "/publish", Map.of());
    api.post(STRATEGY + "/enable", Map.of("cron", "* * * * *"));
  }

  private static List<Map<String, ?>> codeAndDocument() {
    return List.of(
        Map.of("id", "start", "type", "start", "outcome", "email"),
        node(
            "email",
            "two_factor_email",
            "verified",
            "document",
            "failed_unverified",
            "delivery_failed",
            "cancelled",
            "error"),
        node("document", "document_scan", "scanSuccess", "end", "userCancelled", "scanTimeout"),
        Map.of("id", "end", "type", "end"));
  }

  /** Its other outcomes lead to the end. */
  private static Map<String, ?> node(
      String id, String type, String success, String next, String... others) {
    Map<String, String> outcomes = new HashMap<>(Map.of(success, next));
    List.of(others).forEach(outcome -> outcomes.put(outcome, "end"));
    return Map.of("id", id, "type", type, "outcomes", outcomes);
  }
}
