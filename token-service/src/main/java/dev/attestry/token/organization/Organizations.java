package dev.attestry.token.organization;

import dev.attestry.platform.contract.OrganizationState;
import dev.attestry.platform.id.Ids;
import dev.attestry.platform.paging.PageRequest;
import dev.attestry.platform.problem.Problem;
import dev.attestry.platform.sql.Sql;
import dev.attestry.platform.state.SharedState;
import dev.attestry.platform.tenant.Tenant;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.util.List;

@Singleton
public final class Organizations {
  private final Sql sql;
  private final SharedState state;
  private final Clock clock;

  Organizations(Sql sql, SharedState state, Clock clock) {
    this.sql = sql;
    this.state = state;
    this.clock = clock;
  }

  public String nameOf(Tenant tenant) {
    return get(tenant.organizationId()).name();
  }

  Organization create(String name) {
    Organization created = new Organization(Ids.next("org"), name, clock.instant());
    int inserted =
        sql.update(
            "INSERT INTO organization (id, name, created_at) VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
            created.id(),
            name,
            created.createdAt());
    if (inserted == 0) {
      throw Problem.conflict(
          "name_taken", "There is already an organization named \"%s\".".formatted(name));
    }
    state.publish(OrganizationState.KIND, created.id(), new OrganizationState(name));
    return created;
  }

  Organization get(String id) {
    return sql.first("SELECT * FROM organization WHERE id = ?", Organizations::read, id)
        .orElseThrow(() -> Problem.notFound("organization", id));
  }

  List<Organization> page(PageRequest page) {
    return sql.list(
        "SELECT * FROM organization WHERE id < ? ORDER BY id DESC LIMIT ?",
        Organizations::read,
        page.before(),
        page.rows());
  }

  private static Organization read(ResultSet row) throws SQLException {
    return new Organization(
        row.getString("id"), row.getString("name"), row.getTimestamp("created_at").toInstant());
  }
}
