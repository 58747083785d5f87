package dev.attestry.platform.paging;

import dev.attestry.platform.tenant.Tenant;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The Panache query of one tenant's page, narrowed by whichever filters the caller gave. */
public final class Criteria {
  private final StringBuilder where = new StringBuilder("tenant = :tenant and id < :before");
  private final Map<String, Object> parameters = new HashMap<>();

  public Criteria(Tenant tenant, PageRequest page) {
    parameters.put("tenant", tenant);
    parameters.put("before", page.before());
  }

  /** The attribute is the entity's, never the caller's text. A null value filters nothing. */
  public Criteria and(String attribute, @Nullable Object value) {
    return add("%s = :%s", attribute, value);
  }

  public Criteria atLeast(String attribute, @Nullable Object value) {
    return add("%s >= :%s", attribute, value);
  }

  /** Not LIKE, to which a _ in the prefix would be a wildcard. */
  public Criteria startsWith(String attribute, @Nullable String prefix) {
    return add("locate(:%2$s, %1$s) = 1", attribute, prefix);
  }

  public Criteria without(String attribute) {
    where.append(" and %s is null".formatted(attribute));
    return this;
  }

  private Criteria add(String condition, String attribute, @Nullable Object value) {
    if (value != null) {
      String name = "p" + parameters.size();
      where.append(" and ").append(condition.formatted(attribute, name));
      parameters.put(name, value);
    }
    return this;
  }

  public String query() {
    return where + " order by id desc";
  }

  public Map<String, Object> parameters() {
    return parameters;
  }
}
