package dev.attestry.platform.paging;

import dev.attestry.platform.sql.Sql;
import dev.attestry.platform.tenant.Tenant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** As {@link Criteria}, for a table that is read with plain SQL. */
public final class SqlPage {
  private final PageRequest page;
  private final StringBuilder where = new StringBuilder("organization_id = ? AND livemode = ?");
  private final List<Object> arguments;

  public SqlPage(Tenant tenant, PageRequest page) {
    this.page = page;
    arguments = new ArrayList<>(List.of(tenant));
  }

  /** The expression is SQL, never the caller's text. A null value filters nothing. */
  public SqlPage and(String expression, @Nullable Object value) {
    return where(expression + " = ?", value);
  }

  /** The same for a condition with one parameter. */
  public SqlPage where(String condition, @Nullable Object value) {
    if (value != null) {
      where.append(" AND ").append(condition);
      arguments.add(value);
    }
    return this;
  }

  public <T> Page<T> read(Sql sql, String table, Sql.Row<T> row) {
    List<Map.Entry<String, T>> found =
        sql.list(
            "SELECT * FROM %s WHERE %s AND id < ? ORDER BY id DESC LIMIT ?".formatted(table, where),
            each -> Map.entry(each.getString("id"), row.read(each)),
            Stream.concat(arguments.stream(), Stream.of(page.before(), page.rows())).toArray());
    return page.page(found, Map.Entry::getKey, Map.Entry::getValue);
  }
}
