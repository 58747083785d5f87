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
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The findings on cases. */
final class FindingTools {

  private static final Tool.Family READS =
      Tool.family(Toolset.FINDINGS, Effect.READS, Scopes.CASES_READ);

  enum State {
    OPEN,
    ACKNOWLEDGED,
    DISMISSED
  }

  record Search(
      @Nullable State status,
      @Nullable @Pattern(regexp = Forms.CASE) String caseId,
      @Nullable @Pattern(regexp = Forms.SESSION) String sessionId,
      @Schema(description = "How many cases to look through.") @Nullable @Min(1) @Max(100)
          Integer limit,
      @Nullable String cursor) {}

  record Which(
      @NotNull @Pattern(regexp = Forms.CASE) String caseId,
      @NotNull @Pattern(regexp = Forms.FINDING) String findingId) {}

  record Judgement(
      @NotNull @Pattern(regexp = Forms.CASE) String caseId,
      @NotNull @Pattern(regexp = Forms.FINDING) String findingId,
      @Schema(description = "It is kept with the case.") @Nullable @Size(max = 2000)
          String reason) {}

  record Finding(
      String id,
      String caseId,
      String code,
      Untrusted message,
      String status,
      @Nullable String checkId,
      CheckTools.@Nullable Hit match) {}

  static final List<Tool<?>> ALL =
      List.of(
          READS.tool(
              "list_findings",
              "finding.list",
              """
              Lists what reviewers must look at, such as watchlist hits, from the newest cases on. A
              page may be empty and still have a next_cursor.
              """,
              Search.class,
              page(Finding.class),
              FindingTools::list),
          READS.tool(
              "get_finding",
              "finding.get",
              "Shows one finding of a case.",
              Which.class,
              one(Finding.class),
              (api, which) ->
                  pick(
                      api.call("GET /v1/cases/{id}", Map.of("id", which.caseId())),
                      which.findingId())),
          Tool.family(Toolset.FINDINGS, Effect.WRITES, Scopes.CASES_READ, Scopes.CASES_WRITE)
              .tool(
                  "acknowledge_finding",
                  "finding.acknowledge",
                  "Says that a finding is true. It does not decide the case.",
                  Judgement.class,
                  one(Finding.class),
                  judging("acknowledge")),
          Tool.family(Toolset.FINDINGS, Effect.OVERWRITES, Scopes.CASES_READ, Scopes.CASES_DECIDE)
              .tool(
                  "dismiss_finding",
                  "finding.dismiss",
                  """
                  Says that a finding is false. A dismissed hit is not reported for this person again until
                  its entry changes. It does not decide the case.
                  """,
                  Judgement.class,
                  one(Finding.class),
                  judging("dismiss")));

  private FindingTools() {}

  /** Gives each of the case's findings the case's id. */
  static JsonNode labelled(JsonNode reviewCase) {
    reviewCase
        .path("findings")
        .forEach(finding -> ((ObjectNode) finding).set("case_id", reviewCase.get("id")));
    return reviewCase;
  }

  private static JsonNode list(Api api, Search search) {
    ObjectNode page =
        search.caseId() == null
            ? api.call(
                "GET /v1/cases", Json.MAPPER.<ObjectNode>valueToTree(search).without("status"))
            : Json.MAPPER.createObjectNode();
    Stream<JsonNode> cases =
        search.caseId() == null
            ? page.path("data").valueStream()
            : Stream.of(api.call("GET /v1/cases/{id}", Map.of("id", search.caseId())));
    List<JsonNode> findings =
        cases
            .flatMap(each -> labelled(each).path("findings").valueStream())
            .filter(
                finding ->
                    search.status() == null
                        || finding.path("status").asText().equals(Json.name(search.status())))
            .toList();
    page.putArray("data").addAll(findings);
    return page;
  }

  private static BiFunction<Api, Judgement, JsonNode> judging(String verb) {
    return (api, judgement) ->
        pick(
            api.call("POST /v1/cases/{case_id}/findings/{finding_id}/" + verb, judgement),
            judgement.findingId());
  }

  private static JsonNode pick(JsonNode reviewCase, String id) {
    return labelled(reviewCase)
        .path("findings")
        .valueStream()
        .filter(finding -> finding.path("id").asText().equals(id))
        .findFirst()
        .orElseThrow(() -> Problem.notFound("finding", id));
  }
}
