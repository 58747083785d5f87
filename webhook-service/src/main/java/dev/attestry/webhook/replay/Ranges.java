package dev.attestry.webhook.replay;

import dev.attestry.platform.sql.Sql;
import dev.attestry.platform.tenant.Tenant;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.util.Optional;

/** The replays that are under way. They outlive a restart, and any replica carries them on. */
@Singleton
final class Ranges {
  private final Sql sql;

  Ranges(Sql sql) {
    this.sql = sql;
  }

  void add(Range range) {
    sql.update(
        """
        INSERT INTO replay (id, organization_id, livemode, endpoint_id, after_time, after_ordinal,
                            until, requested_at, only_failed_or_missing)
        VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)
        """,
        range.id(),
        range.tenant().organizationId(),
        range.tenant().livemode(),
        range.endpointId(),
        range.afterTime(),
        range.afterOrdinal(),
        range.until(),
        range.requestedAt(),
        range.onlyFailedOrMissing());
  }

  /** Removes the one that has waited longest, unless the transaction fails. */
  Optional<Range> take() {
    return sql.first(
        """
        DELETE FROM replay
        WHERE id = (SELECT id FROM replay ORDER BY waiting_since LIMIT 1 FOR UPDATE SKIP LOCKED)
        RETURNING *
        """,
        Ranges::read);
  }

  /** So that a replay that keeps failing does not hold up the others. */
  void sendOldestToTheBack() {
    sql.update(
        """
        UPDATE replay SET waiting_since = now()
        WHERE id = (SELECT id FROM replay ORDER BY waiting_since LIMIT 1 FOR UPDATE SKIP LOCKED)
        """);
  }

  private static Range read(ResultSet row) throws SQLException {
    Timestamp until = row.getTimestamp("until");
    return new Range(
        row.getString("id"),
        new Tenant(row.getString("organization_id"), row.getBoolean("livemode")),
        row.getString("endpoint_id"),
        row.getTimestamp("after_time").toInstant(),
        row.getLong("after_ordinal"),
        until == null ? null : until.toInstant(),
        row.getTimestamp("requested_at").toInstant(),
        row.getBoolean("only_failed_or_missing"));
  }
}
