package dev.attestry.gateway.toolset;

import static dev.attestry.gateway.tool.Tool.Output.one;
import static dev.attestry.gateway.tool.Tool.Output.page;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.attestry.gateway.tool.Api;
import dev.attestry.gateway.tool.Tool;
import dev.attestry.gateway.tool.Tool.Effect;
import dev.attestry.gateway.tool.Toolset;
import dev.attestry.gateway.tool.Untrusted;
import dev.attestry.platform.caller.Scopes;
import dev.attestry.platform.json.Json;
import dev.attestry.platform.problem.Problem;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The results behind a decision, without what was read. */
final class CheckTools {

  private static final Tool.Family READS =
      Tool.family(Toolset.CHECKS, Effect.READS, Scopes.VALIDATIONS_READ);

  record Which(
      @NotNull @Pattern(regexp = Forms.SESSION) String sessionId,
      @NotNull @Pattern(regexp = Forms.CHECK) String checkId) {}

  record Summary(
      String id,
      String type,
      @Schema(description = "pass, fail, review, or skipped, which is never a pass.") String result,
      @Nullable Double score,
      List<Cause> reasons) {}

  record Detail(
      String id,
      String type,
      String result,
      @Nullable Double score,
      List<Cause> reasons,
      Map<String, Untrusted> details) {}

  /** Without the listed name, which tells the person's. */
  record Hit(
      Untrusted watchlist, Untrusted entryId, @Schema(description = "From 0 to 1.") double score) {}

  static final List<Tool<?>> ALL =
      List.of(
          READS.tool(
              "list_checks",
              "check.list",
              "Lists the checks of a session's latest decision. An undecided session has none.",
              OneSession.class,
              page(Summary.class),
              (api, which) ->
                  Json.MAPPER.createObjectNode().set("data", checks(api, which.sessionId()))),
          READS.tool(
              "get_check",
              "check.get",
              "Shows one check, with the thresholds and models behind its result.",
              Which.class,
              one(Detail.class),
              CheckTools::check),
          Tool.family(Toolset.CHECKS, Effect.READS, Scopes.VALIDATIONS_READ, Scopes.SCREENING_READ)
              .tool(
                  "list_check_hits",
                  "check.list_hits",
                  "Lists the watchlist entries that a check of type screening found, best first. Other checks have none.",
                  Which.class,
                  page(Hit.class),
                  CheckTools::hits),
          Tool.family(Toolset.CHECKS, Effect.OVERWRITES, Scopes.VALIDATIONS_WRITE)
              .tool(
                  "rerun_check",
                  "check.rerun",
                  """
                  Runs one check again, and decides the session by today's lists and rules. It returns at
                  once: get_check shows details.rerun_at when it has run.
                  """,
                  Which.class,
                  one(SessionTools.Reprocessing.class),
                  (api, which) ->
                      api.call(
                          "POST /v1/validations/{id}/rerun",
                          Map.of("id", which.sessionId(), "check", which.checkId()))));

  private CheckTools() {}

  private static JsonNode checks(Api api, String sessionId) {
    JsonNode checks =
        api.call("GET /v1/validations", new OneSession(sessionId)).at("/data/0/checks");
    if (checks.isMissingNode()) {
      throw Problem.notFound("session", sessionId);
    }
    return checks;
  }

  private static JsonNode check(Api api, Which which) {
    return checks(api, which.sessionId())
        .valueStream()
        .filter(check -> check.path("id").asText().equals(which.checkId()))
        .findFirst()
        .orElseThrow(() -> Problem.notFound("check", which.checkId()));
  }

  private static JsonNode hits(Api api, Which which) {
    JsonNode screening = check(api, which).at("/details/screening_id");
    ObjectNode page = Json.MAPPER.createObjectNode();
    return screening.isMissingNode()
        ? page
        : page.set(
            "data", api.call("GET /v1/screenings/{id}", Map.of("id", screening)).get("matches"));
  }
}
