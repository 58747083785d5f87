package dev.attestry.gateway.toolset;

import static dev.attestry.gateway.tool.Tool.Output.one;
import static dev.attestry.gateway.tool.Tool.Output.page;

import dev.attestry.gateway.tool.Tool;
import dev.attestry.gateway.tool.Tool.Effect;
import dev.attestry.gateway.tool.Toolset;
import dev.attestry.gateway.tool.Untrusted;
import dev.attestry.platform.caller.Scopes;
import dev.attestry.platform.json.Json;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The review queue. */
final class CaseTools {

  private static final Tool.Family READS =
      Tool.family(Toolset.CASES, Effect.READS, Scopes.CASES_READ);
  private static final Tool.Family WRITES =
      Tool.family(Toolset.CASES, Effect.WRITES, Scopes.CASES_WRITE);
  private static final Tool.Family DECIDES =
      Tool.family(Toolset.CASES, Effect.OVERWRITES, Scopes.CASES_DECIDE);

  enum State {
    OPEN,
    ESCALATED,
    APPROVED,
    REJECTED,
    RETRY_REQUESTED
  }

  enum Kind {
    VERIFICATION,
    MONITORING,
    REPROCESSING,
    TRANSACTION
  }

  record Search(
      @Nullable State status,
      @Nullable Kind kind,
      @Nullable @Pattern(regexp = Forms.SESSION) String sessionId,
      @Nullable String assignee,
      @Nullable @Min(1) @Max(100) Integer limit,
      @Nullable String cursor) {}

  record Which(@NotNull @Pattern(regexp = Forms.CASE) String caseId) {}

  record Assignment(
      @NotNull @Pattern(regexp = Forms.CASE) String caseId,
      @Schema(description = "Any label of a reviewer or a team.") @NotNull @Size(min = 1, max = 200)
          String assignee) {}

  record Comment(
      @NotNull @Pattern(regexp = Forms.CASE) String caseId,
      @NotNull @Size(min = 1, max = 2000) String text) {}

  record Reasoned(
      @NotNull @Pattern(regexp = Forms.CASE) String caseId,
      @Schema(description = "It is kept with the case.") @NotNull @Size(min = 1, max = 2000)
          String reason) {}

  record Approval(
      @NotNull @Pattern(regexp = Forms.CASE) String caseId,
      @Schema(description = "It is kept with the case.") @NotNull @Size(min = 1, max = 2000)
          String reason,
      @Schema(
              description =
                  "The findings that you have read. The approval is refused if the case has others.")
          @Nullable List<@Pattern(regexp = Forms.FINDING) String> findingIds) {}

  record Summary(
      String id,
      String status,
      String kind,
      @Nullable String sessionId,
      @Nullable String identityId,
      @Nullable String transactionId,
      @Nullable Untrusted assignee,
      Instant createdAt,
      @Nullable Instant decidedAt) {}

  record Duplicate(
      String otherSessionId, String otherIdentityId, List<String> matchedOn, boolean strong) {}

  record Detail(
      String id,
      String status,
      String kind,
      @Nullable String sessionId,
      @Nullable String identityId,
      @Nullable String transactionId,
      @Nullable Untrusted externalRef,
      @Nullable Untrusted assignee,
      List<FindingTools.Finding> findings,
      List<Duplicate> duplicates,
      Instant createdAt,
      @Nullable Instant decidedAt) {}

  record Note(
      String action,
      @Schema(description = "A key's id, or system.") String actor,
      @Nullable Untrusted text,
      @Nullable String findingId,
      Instant createdAt) {}

  static final List<Tool<?>> ALL =
      List.of(
          READS.tool(
              "list_cases",
              "case.list",
              "Lists review cases, newest first. Those that are open or escalated wait for a decision.",
              Search.class,
              page(Summary.class),
              "GET /v1/cases"),
          READS.tool(
              "get_case",
              "case.get",
              "Shows a case with its findings and duplicates. Read it before you decide the case.",
              Which.class,
              one(Detail.class),
              (api, which) -> FindingTools.labelled(api.call("GET /v1/cases/{case_id}", which))),
          READS.tool(
              "list_case_notes",
              "case.list_notes",
              "Lists a case's comments, assignments and decisions, oldest first.",
              Which.class,
              page(Note.class),
              (api, which) ->
                  Json.MAPPER
                      .createObjectNode()
                      .set("data", api.call("GET /v1/cases/{case_id}", which).get("notes"))),
          WRITES.tool(
              "claim_case",
              "case.claim",
              "Assigns a case to this connection's key, unless someone else has it.",
              Which.class,
              one(Summary.class),
              "POST /v1/cases/{case_id}/claim"),
          WRITES.tool(
              "assign_case",
              "case.assign",
              "Gives a case to a reviewer, also if another has it.",
              Assignment.class,
              one(Summary.class),
              "POST /v1/cases/{case_id}/assign"),
          WRITES.tool(
              "unassign_case",
              "case.unassign",
              "Puts a case back into the queue, with no reviewer.",
              Which.class,
              one(Summary.class),
              "POST /v1/cases/{case_id}/assign"),
          WRITES.tool(
              "add_case_comment",
              "case.comment",
              "Adds a comment for other reviewers. The person never sees it.",
              Comment.class,
              one(Summary.class),
              "POST /v1/cases/{case_id}/comment"),
          WRITES.tool(
              "escalate_case",
              "case.escalate",
              """
              Passes a case on to a second reviewer. Do so whenever the decision needs the photos or
              the names, which these tools do not show.
              """,
              Reasoned.class,
              one(Summary.class),
              "POST /v1/cases/{case_id}/escalate"),
          DECIDES.tool(
              "approve_case",
              "case.approve",
              """
              Approves the session or releases the transaction, and dismisses the open findings. The
              organization is told at once. Call it only when the user has asked for this decision.
              """,
              Approval.class,
              one(Summary.class),
              "POST /v1/cases/{case_id}/approve"),
          DECIDES.tool(
              "reject_case",
              "case.reject",
              """
              Rejects the session, withdraws its approval, or blocks the transaction. The organization
              is told at once. Call it only when the user has asked for this decision.
              """,
              Reasoned.class,
              one(Summary.class),
              "POST /v1/cases/{case_id}/reject"));

  private CaseTools() {}
}
