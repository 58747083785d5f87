package dev.attestry.session.usage;

import static java.util.Objects.requireNonNullElse;

import dev.attestry.platform.audit.AuditTrail;
import dev.attestry.platform.caller.Caller;
import dev.attestry.platform.caller.Scope;
import dev.attestry.platform.caller.Scopes;
import dev.attestry.platform.http.Filter;
import dev.attestry.platform.id.Ids;
import dev.attestry.platform.inbox.CatchUp;
import dev.attestry.platform.problem.Problem;
import dev.attestry.platform.sql.Sql;
import dev.attestry.platform.topic.Topic;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/usage")
@Tag(name = "Sessions")
public class UsageResource {
  private static final Duration USUAL = Duration.ofDays(30);
  private static final Duration LONGEST = Duration.ofDays(366);

  /** Ids sort by time, and so select the period from the index that lists use. */
  private static final String COUNTS =
      """
      SELECT lower(status), CASE WHEN listed IS FALSE THEN 'inline' ELSE s.workflow END,
             (created_at AT TIME ZONE 'UTC')::date::text, count(*)
      FROM session s LEFT JOIN workflow w ON w.id = s.workflow
      WHERE s.organization_id = ? AND s.livemode = ? AND s.id >= ? AND s.id < ? GROUP BY 1, 2, 3
      """;

  private record Count(String status, String workflow, String day, long sessions) {}

  private final Sql sql;
  private final CatchUp catchUp;
  private final AuditTrail audit;
  private final Caller caller;
  private final Clock clock;

  UsageResource(Sql sql, CatchUp catchUp, AuditTrail audit, Caller caller, Clock clock) {
    this.sql = sql;
    this.catchUp = catchUp;
    this.audit = audit;
    this.caller = caller;
    this.clock = clock;
  }

  @GET
  @Scope(Scopes.SESSIONS_READ)
  @Operation(operationId = "getUsage", summary = "Count sessions by status, workflow and day")
  public Usage get(
      @QueryParam("since") @Parameter(description = "30 days before `until` by default.")
          @Nullable String from,
      @QueryParam("until") @Parameter(description = "Now by default.") @Nullable String to) {
    Instant until = requireNonNullElse(Filter.time("until", to), clock.instant());
    Instant since = requireNonNullElse(Filter.time("since", from), until.minus(USUAL));
    if (!since.isBefore(until) || since.isBefore(until.minus(LONGEST))) {
      throw Problem.invalid(
          "since", "must lie in the %d days before until".formatted(LONGEST.toDays()));
    }
    catchUp.with(Topic.KYC);
    List<Count> counts =
        sql.list(
            COUNTS,
            row -> new Count(row.getString(1), row.getString(2), row.getString(3), row.getLong(4)),
            caller.tenant(),
            Ids.earliest("ses", since),
            Ids.earliest("ses", until));
    audit.record("usage.read", null);
    return new Usage(
        since,
        until,
        counts.stream().mapToLong(Count::sessions).sum(),
        sum(counts, Count::status),
        sum(counts, Count::workflow),
        sum(counts, Count::day));
  }

  private static Map<String, Long> sum(List<Count> counts, Function<Count, String> by) {
    return counts.stream()
        .collect(Collectors.groupingBy(by, TreeMap::new, Collectors.summingLong(Count::sessions)));
  }
}
