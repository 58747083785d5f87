package dev.attestry.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.attestry.local.stack.Program;
import dev.attestry.testkit.Wire;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RedactionIT extends WithReceiver {
  private static final Map<String, ?> WHY = Map.of("reason", "Asked to be forgotten");

  @Test
  void identityIsWipedInEveryServiceAndAReplayBringsNothingBack() throws Exception {
    String reference = "customer-" + UUID.randomUUID();
    partner.loadWatchlist("id,name\n1,Maja Elin Lindqvist\n");
    Map<String, ?> request =
        Map.of(
            "external_ref",
            reference,
            "nodes",
            Flows.nodes("email-and-document"),
            "metadata",
            Map.of("note", "marzipan"));
    Supplier<Response> create =
        () -> partner.api().header("Idempotency-Key", "first").body(request).post("/v1/sessions");
    JsonPath opened = create.get().jsonPath();
    String session = opened.get("id");
    String identity = opened.get("identity_id");
    partner.proveEmail(session, "maja@example.com");
    partner.submit(session, "passport.jpg");
    receiver.await(session, "kyc.validation_in_review");
    partner.post(
        "/v1/cases/" + partner.get("/v1/cases").get("data[0].id") + "/approve",
        Map.of("reason", "A namesake"),
        200);
    partner.post(
        "/v1/transactions",
        Map.of(
            "external_ref",
            reference,
            "amount",
            1,
            "currency",
            "EUR",
            "counterparty",
            Map.of("name", "Maja Elin Lindqvist")),
        201);
    partner.token(identity);
    String photo = partner.get("/v1/files?session_id=" + session).get("data[0].download_url");
    String bystander = partner.sandbox("99990001");
    assertThat(holdersOf(reference)).contains("SESSION session", "KYC validation", "KYC ledger");
    Files.writeString(filesOf(session).get(0).resolveSibling("left-by-a-crash"), "");

    partner.post("/v1/identities/" + identity + "/redact", WHY, 202);

    partner.post("/v1/identity-tokens", Map.of("identity_id", identity), 409);
    awaitCompletion(identity);
    assertThat(receiver.await(session, "session.redacted").get("status").asText())
        .isEqualTo("approved");
    Runnable nothingIsLeft =
        () -> {
          assertThat(holdersOf(reference)).isEmpty();
          assertThat(holdersOf(session))
              .allMatch(
                  table ->
                      table.matches(
                          "SESSION (session|redaction)|KYC validation|WEBHOOK (event|delivery.*|audit_record)|\\w+ idempotent_answer"));
          assertThat(partner.api().get("/v1/validations?session_id=" + session).asString())
              .contains("approved")
              .doesNotContain("LINDQVIST", "marzipan");
          assertThat(partner.api().get("/v1/sessions/" + session).asString())
              .doesNotContain("example.com", "marzipan");
          assertThat(partner.get("/v1/events?limit=100&session_id=" + session).getList("data.type"))
              .containsExactly("session.redacted");
          assertThat(
                  partner.api().get("/v1/events?limit=100&include_personal_data=true").asString())
              .contains("identity.redacted", bystander)
              .doesNotContain(reference, "token.issued", "transaction.", "aml.");
          partner.post("/v1/identity-tokens", Map.of("identity_id", identity), 409);
        };
    nothingIsLeft.run();
    assertThat(filesOf(session)).isEmpty();
    assertThat(Stack.anonymous().get(photo).statusCode()).isEqualTo(404);
    assertThat(Stack.as(opened.get("client_token")).post("/v1/hosted/session/visit").statusCode())
        .isEqualTo(401);
    assertThat(create.get().statusCode()).isEqualTo(410);
    assertThat(partner.get("/v1/workflows/" + opened.get("workflow")).getList("nodes")).hasSize(2);
    assertThat(partner.get("/v1/audit-log?actor=" + session).getList("data.ip"))
        .containsOnlyNulls();

    replay(type -> !type.startsWith("erasure."));
    nothingIsLeft.run();
    assertThat(
            partner
                .post("/v1/sessions", Map.of("external_ref", reference), 201)
                .getString("identity_id"))
        .isNotEqualTo(identity);
    partner.post("/v1/screenings", Map.of("name", "Ann Lee", "external_ref", reference), 201);
    replay(type -> type.equals("erasure.requested"));
    await().until(() -> Wire.read("kyc.v1", identity).size() == 2);
    assertThat(partner.get("/v1/screenings?external_ref=" + reference).getList("data")).hasSize(1);
    assertThat(partner.get("/v1/events?type=aml.*").getList("data")).hasSize(1);
  }

  @Test
  void undecidedSessionIsCancelledWhereverItStands() {
    String inReview = partner.sandbox("99990011");
    receiver.await(inReview, "kyc.validation_in_review");
    String walking = partner.open(Map.of("nodes", Flows.nodes("email-and-document")));
    partner.proveEmail(walking, "ann@example.com");
    List<Supplier<String>> sessions =
        List.of(
            () -> inReview,
            () -> partner.open(Map.of()),
            () -> partner.submitted(Map.of()),
            () -> {
              partner.submit(walking, "passport.jpg");
              return walking;
            });

    for (Supplier<String> each : sessions) {
      String session = each.get();
      partner.post("/v1/sessions/" + session + "/redact", WHY, 202);

      awaitCompletion(session);
      // A check may have ended just before.
      assertThat(partner.status(session))
          .isIn(session.equals(inReview) ? List.of("cancelled") : List.of("cancelled", "approved"));
      assertThat(partner.get("/v1/validations?session_id=" + session).getMap("data[0]"))
          .containsEntry("status", partner.status(session))
          .containsEntry("extracted_data", null);
      assertThat(holdersOf(session))
          .filteredOn(table -> table.matches("(KYC|TOKEN).*"))
          .allMatch(table -> table.matches("KYC validation"));
      partner.post("/v1/sessions/" + session + "/resume", Map.of(), 409);
    }
  }

  @Test
  void sessionTakesOnlyItsOwnClaimsAndAddressWithIt() {
    String first = partner.open(Map.of("nodes", Flows.nodes("email-and-document")));
    partner.proveEmail(first, "ann@example.com");
    String identity = partner.get("/v1/sessions/" + first).get("identity_id");
    receiver.await(
        partner.open(Map.of("identity_id", identity, "person", Map.of("tax_id", "99990001"))),
        "session.completed");

    partner.post("/v1/sessions/" + first + "/redact", WHY, 202);

    assertThat(RelyingParty.test(partner).verify(partner.token(identity)).getClaims())
        .containsKey("name")
        .doesNotContainKey("email");
    String again = partner.open(Map.of("nodes", Flows.nodes("email-and-document")));
    partner.proveEmail(again, "ann@example.com");
    assertThat(partner.get("/v1/sessions/" + again).getString("identity_id"))
        .isNotEqualTo(identity);
  }

  private void awaitCompletion(String id) {
    await()
        .atMost(Stack.PATIENCE)
        .until(() -> partner.get("/v1/redactions/" + id).getString("completed_at") != null);
  }

  /** As if every service had forgotten that it handled them. */
  private void replay(Predicate<String> types) throws SQLException {
    for (String topic : List.of("sessions.v1", "kyc.requests.v1", "kyc.v1", "tokens.v1")) {
      List<Wire.Seen> ours =
          Wire.read(topic).stream()
              .filter(
                  record ->
                      partner.organizationId().equals(record.headers().get("ce_organization")))
              .filter(record -> types.test(record.type()))
              .toList();
      for (Program program : Program.values()) {
        try (Connection connection = Stack.RUNNING.database(program).connect();
            PreparedStatement forget =
                connection.prepareStatement("DELETE FROM handled_event WHERE id = ANY (?)")) {
          forget.setObject(
              1, ours.stream().map(record -> record.headers().get("ce_id")).toArray(String[]::new));
          forget.execute();
        }
      }
      ours.forEach(record -> Wire.send(topic, record.key(), record.headers(), record.value()));
    }
    receiver.await(partner.sandbox("99990001"), "session.completed");
  }

  /** The tables that have the text in clear, in a row of this organization. */
  private List<String> holdersOf(String text) {
    List<String> holders = new ArrayList<>();
    for (Program program : Program.values()) {
      try (Connection connection = Stack.RUNNING.database(program).connect();
          PreparedStatement search =
              connection.prepareStatement(
                  """
                  SELECT table_name FROM (
                    SELECT table_name FROM information_schema.columns
                    WHERE table_schema = 'public' AND column_name = 'organization_id' OFFSET 0) owned
                  WHERE query_to_xml(format(
                    'SELECT 1 AS hit FROM %I t WHERE organization_id = %L AND strpos(t::text, %L) > 0', table_name, ?::text, ?::text),
                    false, true, '')::text <> ''
                  """)) {
        search.setString(1, partner.organizationId());
        search.setString(2, text);
        ResultSet rows = search.executeQuery();
        while (rows.next()) {
          holders.add(program + " " + rows.getString(1));
        }
      } catch (SQLException e) {
        throw new IllegalStateException(e);
      }
    }
    return holders;
  }

  private List<Path> filesOf(String session) throws IOException {
    try (Stream<Path> files = Files.walk(Stack.RUNNING.files().resolve(partner.organizationId()))) {
      return files
          .filter(file -> Files.isRegularFile(file) && file.toString().contains(session))
          .toList();
    }
  }
}
