package dev.attestry.gateway.toolset;

import static dev.attestry.gateway.tool.Tool.Output.one;
import static dev.attestry.gateway.tool.Tool.Output.page;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.attestry.gateway.tool.Api;
import dev.attestry.gateway.tool.Tool;
import dev.attestry.gateway.tool.Tool.Effect;
import dev.attestry.gateway.tool.ToolError;
import dev.attestry.gateway.tool.Toolset;
import dev.attestry.gateway.tool.Untrusted;
import dev.attestry.platform.caller.Scopes;
import dev.attestry.platform.contract.Status;
import dev.attestry.platform.json.Json;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Sessions, without what they hold about the person. */
final class SessionTools {

  record Search(
      @Nullable Status status,
      @Nullable @Pattern(regexp = Forms.IDENTITY) String identityId,
      @Schema(description = "The organization's own id for the person.")
          @Nullable String externalRef,
      @Nullable @Min(1) @Max(100) Integer limit,
      @Nullable String cursor) {}

  record Summary(
      String id,
      String status,
      String identityId,
      @Nullable Untrusted externalRef,
      String workflow,
      Instant createdAt,
      Instant expiresAt,
      @Nullable Instant redactedAt) {}

  record Step(
      Untrusted nodeId,
      String type,
      @Nullable Untrusted outcome,
      int tries,
      @Nullable Instant finishedAt) {}

  record Link(String id, String sessionId, String otherSessionId, String relation) {}

  record Decision(
      @Nullable Untrusted rule,
      @Nullable Integer riskScore,
      List<Cause> riskSignals,
      List<Cause> reasons,
      List<String> verifiedFields,
      Instant decidedAt) {}

  record Detail(
      String id,
      String status,
      String identityId,
      @Nullable Untrusted externalRef,
      String workflow,
      int attempt,
      int submissionsLeft,
      @Nullable Integer minAge,
      List<Step> steps,
      @Schema(description = "The newest hundred.") List<Link> links,
      @Schema(description = "Once there is one, and only with the scope validations:read.")
          @Nullable Decision decision,
      Instant createdAt,
      Instant expiresAt,
      @Nullable Instant redactedAt) {}

  record Events(
      @NotNull @Pattern(regexp = Forms.SESSION) String sessionId,
      @Nullable @Min(1) @Max(100) Integer limit,
      @Nullable String cursor) {}

  record EventData(@Nullable String status, CheckTools.@Nullable Summary check) {}

  record Event(String id, String type, Instant timestamp, EventData data) {}

  record NewSession(
      @Schema(
              description =
                  "document (the default), identity, full, age, contact, or an id from list_workflows.")
          @Nullable
          @Pattern(regexp = Forms.WORKFLOW)
          String workflow,
      @Schema(
              description =
                  "The organization's own opaque id for the person. One reference is one identity.")
          @Nullable
          @Size(min = 1, max = 200)
          String externalRef,
      @Nullable @Min(1) @Max(120) Integer minAge,
      @Schema(description = "Seconds; seven days by default.") @Nullable @Min(1) Integer expiresIn,
      @Schema(description = "Where the person goes afterwards.") @Nullable String redirectUrl,
      @Schema(description = "An earlier session that this one follows up. The two are linked.")
          @Nullable
          @Pattern(regexp = Forms.SESSION)
          String followsSessionId) {}

  record Reprocessing(String sessionId, List<String> checkIds) {}

  static final List<Tool<?>> ALL =
      List.of(
          family(Effect.READS, Scopes.SESSIONS_READ)
              .tool(
                  "list_sessions",
                  "session.list",
                  "Lists verification sessions, newest first. A session is one try to verify one person.",
                  Search.class,
                  page(Summary.class),
                  "GET /v1/sessions"),
          family(Effect.READS, Scopes.SESSIONS_READ)
              .tool(
                  "get_session",
                  "session.get",
                  """
              Shows where a session stands: its status, the steps taken, its links to other sessions,
              and the decision with its reasons. For single results, call list_checks.
              """,
                  OneSession.class,
                  one(Detail.class),
                  SessionTools::read),
          family(Effect.READS, Scopes.EVENTS_READ)
              .tool(
                  "list_session_events",
                  "session.list_events",
                  "Lists what has happened to a session, newest first.",
                  Events.class,
                  page(Event.class),
                  "GET /v1/events"),
          family(Effect.WRITES, Scopes.SESSIONS_WRITE)
              .tool(
                  "create_session",
                  "session.create",
                  """
              Opens a session, and returns the link at which the person completes it. Nothing is sent
              to them. To verify the person in this chat, call verify_identity instead.
              """,
                  NewSession.class,
                  one(OpenedSession.class),
                  SessionTools::create),
          family(Effect.OVERWRITES, Scopes.VALIDATIONS_WRITE)
              .tool(
                  "reprocess_session",
                  "session.reprocess",
                  """
              Runs a decided session's checks again, and decides by today's lists and rules. That may
              withdraw an approval. It returns at once: call get_session some seconds later.
              """,
                  OneSession.class,
                  one(Reprocessing.class),
                  "POST /v1/validations/{session_id}/reprocess"));

  private SessionTools() {}

  private static JsonNode read(Api api, OneSession which) {
    ObjectNode session = api.call("GET /v1/sessions/{session_id}", which);
    session.set(
        "links",
        api.call("GET /v1/sessions/{id}/links", Map.of("id", which.sessionId(), "limit", 100))
            .get("data"));
    if (api.caller().allows(Scopes.VALIDATIONS_READ)) {
      JsonNode validation = api.call("GET /v1/validations", which).at("/data/0");
      if (validation.hasNonNull("decided_at")) {
        session.set("decision", validation);
      }
    }
    return session;
  }

  private static JsonNode create(Api api, NewSession request) {
    ObjectNode session =
        api.call(
            "POST /v1/sessions",
            Json.MAPPER.<ObjectNode>valueToTree(request).without("follows_session_id"));
    String earlier = request.followsSessionId();
    if (earlier != null) {
      String id = session.path("id").asText();
      try {
        api.call(
            "POST /v1/sessions/{id}/links",
            Map.of("id", id, "other_session_id", earlier, "relation", "follow_up"));
      } catch (ToolError e) {
        api.call("POST /v1/sessions/{id}/cancel", Map.of("id", id));
        throw e;
      }
    }
    return session;
  }

  private static Tool.Family family(Effect effect, String scope) {
    return Tool.family(Toolset.SESSIONS, effect, scope);
  }
}
