package dev.attestry.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.attestry.local.postgres.Database;
import dev.attestry.local.stack.Program;
import dev.attestry.testkit.Wire;
import io.restassured.path.json.JsonPath;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SealingIT extends WithReceiver {
  @Test
  void noDatabaseTopicOrLogHoldsPersonalDataOrASecretInClear() throws Exception {
    JsonPath created =
        partner
            .api()
            .header("Idempotency-Key", "k")
            .body(
                Map.of(
                    "person",
                    Map.of("family_name", "Okonkwo", "email", "daniel@example.com"),
                    "metadata",
                    Map.of("note", "Quillfeather")))
            .post("/v1/sessions")
            .jsonPath();
    String session = created.get("id");
    partner.submit(session, "passport-other.jpg");
    String token =
        partner.token(
            receiver.await(session, "kyc.validation_approved").get("identity_id").asText());
    receiver.await(session, "session.completed");

    StringBuilder everything = new StringBuilder();
    for (Program program : Program.values()) {
      everything
          .append(dump(Stack.RUNNING.database(program)))
          .append(Files.readString(Stack.RUNNING.log(program)));
    }
    for (String topic :
        List.of("sessions.v1", "kyc.v1", "tokens.v1", "audit.v1", "token.state.v1")) {
      everything.append(Wire.read(topic));
    }
    String text = everything.toString();
    assertThat(text.contains(session)).isTrue();
    List<String> found =
        Stream.of(
                "OKONKWO",
                "Okonkwo",
                "UT6152847",
                "1975-11-02",
                "daniel@",
                "Quillfeather",
                created.get("client_token"),
                partner.key(),
                token)
            .filter(
                secret ->
                    text.contains(secret)
                        || text.contains(HexFormat.of().formatHex(secret.getBytes(UTF_8))))
            .toList();
    assertThat(found).isEmpty();
  }

  /** Every row as text, in which PostgreSQL writes bytes as hexadecimal. */
  private static String dump(Database database) throws SQLException {
    try (Connection connection =
        DriverManager.getConnection(database.jdbcUrl(), database.user(), database.password())) {
      StringBuilder rows = new StringBuilder();
      for (String table :
          column(
              connection,
              "SELECT quote_ident(tablename) FROM pg_tables WHERE schemaname = 'public'")) {
        rows.append(column(connection, "SELECT t::text FROM " + table + " t"));
      }
      return rows.toString();
    }
  }

  private static List<String> column(Connection connection, String query) throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet rows = statement.executeQuery(query)) {
      List<String> values = new ArrayList<>();
      while (rows.next()) {
        values.add(rows.getString(1));
      }
      return values;
    }
  }
}
