package dev.attestry.token.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.attestry.platform.sql.Sql;
import dev.attestry.testkit.Wire;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;

/** Everything that the service has written, as text to search. */
public final class Stored {
  private Stored() {}

  /** Also looks for the hexadecimal form, in which PostgreSQL prints bytes. */
  public static void assertNowhereInClear(Sql sql, String text) {
    assertThat(inDatabase(sql))
        .doesNotContain(text, HexFormat.of().formatHex(text.getBytes(UTF_8)));
    for (String topic : List.of("tokens.v1", "token.state.v1", "audit.v1")) {
      assertThat(Wire.read(topic).toString()).doesNotContain(text);
    }
  }

  public static String inDatabase(Sql sql) {
    return sql
        .list(
            "SELECT tablename FROM pg_tables WHERE schemaname = current_schema",
            row -> row.getString(1))
        .stream()
        .flatMap(
            table ->
                sql.list("SELECT t::text FROM " + table + " t", row -> row.getString(1)).stream())
        .collect(Collectors.joining("\n"));
  }
}
