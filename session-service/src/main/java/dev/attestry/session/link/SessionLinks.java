package dev.attestry.session.link;

import dev.attestry.platform.contract.DuplicateData;
import dev.attestry.platform.event.Event;
import dev.attestry.platform.id.Ids;
import dev.attestry.platform.paging.Page;
import dev.attestry.platform.paging.PageRequest;
import dev.attestry.platform.paging.SqlPage;
import dev.attestry.platform.problem.Problem;
import dev.attestry.platform.sql.Columns;
import dev.attestry.platform.sql.Sql;
import dev.attestry.platform.tenant.Tenant;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;

@Singleton
public final class SessionLinks {
  private final Sql sql;

  SessionLinks(Sql sql) {
    this.sql = sql;
  }

  /** For the inbox. A shared device or address alone links nothing. */
  public void duplicateFound(Event event, DuplicateData duplicate) {
    if (duplicate.strong()) {
      var unused =
          add(
              event.tenant(),
              duplicate.sessionId(),
              duplicate.otherSessionId(),
              SessionLink.Relation.DUPLICATE);
    }
  }

  /** Empty unless both are the tenant's, and unredacted. A link that exists is returned. */
  Optional<SessionLink> add(
      Tenant tenant, String sessionId, String otherId, SessionLink.Relation relation) {
    return sql.first(
        """
        INSERT INTO session_link SELECT ?, a.organization_id, a.livemode, a.id, b.id, ?
        FROM session a JOIN session b USING (organization_id, livemode)
        WHERE a.organization_id = ? AND a.livemode = ? AND a.id = ? AND b.id = ?
          AND a.redacted_at IS NULL AND b.redacted_at IS NULL
        ON CONFLICT (session_id, other_session_id, relation) DO UPDATE SET relation = excluded.relation
        RETURNING *
        """,
        SessionLinks::read,
        Ids.next("lnk"),
        relation,
        tenant,
        sessionId,
        otherId);
  }

  /** A 404 unless the session is the tenant's. */
  void requireSession(Tenant tenant, String id) {
    var unused =
        sql.first(
                "SELECT FROM session WHERE organization_id = ? AND livemode = ? AND id = ?",
                row -> true,
                tenant,
                id)
            .orElseThrow(() -> Problem.notFound("session", id));
  }

  Page<SessionLink> of(Tenant tenant, String sessionId, PageRequest page) {
    return new SqlPage(tenant, page)
        .where("? IN (session_id, other_session_id)", sessionId)
        .read(sql, "session_link", SessionLinks::read);
  }

  void remove(Tenant tenant, String sessionId, String id) {
    if (sql.update(
            "DELETE FROM session_link WHERE organization_id = ? AND livemode = ? AND id = ? AND ? IN (session_id, other_session_id)",
            tenant,
            id,
            sessionId)
        == 0) {
      throw Problem.notFound("link", id);
    }
  }

  private static SessionLink read(ResultSet row) throws SQLException {
    return new SessionLink(
        row.getString("id"),
        row.getString("session_id"),
        row.getString("other_session_id"),
        SessionLink.Relation.valueOf(row.getString("relation")),
        Columns.time(row, "created_at"));
  }
}
