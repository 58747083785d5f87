package dev.attestry.local.bench.webhooks;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lengthens the log with copies of really delivered rows, whatever columns their tables have. */
record LogFiller(Store store) {
  private static final int ORIGINALS = 1_000;

  /** A copy's ids begin with 00 and its number, so they sort before real ones as old ids do. */
  private static final String COPIED_ID =
      "left(%1$s, 4) || lpad(copy::text, 5, '0') || substr(%1$s, 10)";

  private static final Set<String> IDS =
      Set.of("id", "event_id", "delivery_id", "session_id", "identity_id");

  /** Each table, and which of its rows belong to the chosen deliveries. */
  private static final List<Map.Entry<String, String>> TABLES =
      List.of(
          Map.entry("event", "id IN (SELECT event_id FROM chosen)"),
          Map.entry("handled_event", "id IN (SELECT event_id FROM chosen)"),
          Map.entry("delivery", "id IN (SELECT id FROM chosen)"),
          Map.entry("delivery_attempt", "delivery_id IN (SELECT id FROM chosen)"));

  /** Adds whole thousands of deliveries with their events and attempts, and returns how many. */
  long add(long atLeast) {
    long copies = (atLeast + ORIGINALS - 1) / ORIGINALS;
    TABLES.parallelStream().forEach(table -> copy(table.getKey(), table.getValue(), copies));
    return copies * ORIGINALS;
  }

  private void copy(String table, String chosenRows, long copies) {
    String columns =
        store.text(
            """
            SELECT string_agg(quote_ident(column_name), ',') FROM information_schema.columns
            WHERE table_schema = 'public' AND table_name = '%s'
              AND is_identity = 'NO' AND is_generated = 'NEVER'
            """
                .formatted(table));
    String values =
        Stream.of(columns.split(",", -1))
            .map(column -> IDS.contains(column) ? COPIED_ID.formatted(column) : column)
            .collect(Collectors.joining(","));
    store.execute(
        // Skips the foreign keys' checks, so that the tables can fill side by side.
        "SET session_replication_role = replica",
        """
        CREATE TEMPORARY TABLE original AS
        WITH chosen AS (SELECT id, event_id FROM delivery ORDER BY id DESC LIMIT %d)
        SELECT * FROM %s WHERE %s ORDER BY 1
        """
            .formatted(ORIGINALS, table, chosenRows),
        """
        DO $$ BEGIN FOR copy IN 0..%d LOOP
          INSERT INTO %s (%s) SELECT %s FROM original;
        END LOOP; END $$
        """
            .formatted(copies - 1, table, columns, values));
  }
}
