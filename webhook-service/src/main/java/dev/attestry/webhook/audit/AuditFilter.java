package dev.attestry.webhook.audit;

import dev.attestry.platform.http.Filter;
import dev.attestry.platform.paging.Criteria;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** The query parameters that narrow the audit log. */
public final class AuditFilter {
  @QueryParam("action_prefix")
  @Nullable String actionPrefix;

  @QueryParam("actor")
  @Parameter(description = "A credential's id, or `admin`.")
  @Nullable String actor;

  @QueryParam("resource_id")
  @Nullable String resourceId;

  @QueryParam("since")
  @Parameter(description = "An RFC 3339 time: entries from then on.")
  @Nullable String since;

  Criteria narrow(Criteria criteria) {
    return criteria
        .startsWith("action", actionPrefix)
        .and("actor", actor)
        .and("resourceId", resourceId)
        .atLeast("occurredAt", Filter.time("since", since));
  }
}
