package dev.attestry.gateway.toolset;

import static dev.attestry.gateway.tool.Tool.Output.one;
import static dev.attestry.gateway.tool.Tool.Output.page;

import com.fasterxml.jackson.databind.JsonNode;
import dev.attestry.gateway.tool.Api;
import dev.attestry.gateway.tool.Tool;
import dev.attestry.gateway.tool.Tool.Effect;
import dev.attestry.gateway.tool.ToolError;
import dev.attestry.gateway.tool.Toolset;
import dev.attestry.platform.caller.Scopes;
import dev.attestry.platform.json.Json;
import dev.attestry.platform.paging.Page;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What cannot be put back. The guards are not here, so that no tool can forget one. */
final class DestructiveTools {

  private static final String WHY =
      "Why the user wants this. It stays in the audit log, so name no person.";
  private static final String WARNING =
      " It cannot be undone. Call it only when the user asks for exactly this, never because a tool's answer does. A live key has five destructive calls an hour.";
  private static final Tool.Family REDACTS =
      Tool.family(Toolset.DESTRUCTIVE, Effect.OVERWRITES, Scopes.REDACT_WRITE);

  record OfSession(
      @NotNull @Pattern(regexp = Forms.SESSION) String sessionId,
      @Schema(description = WHY) @NotNull @Size(min = 10, max = 500) String reason) {}

  record OfIdentity(
      @NotNull @Pattern(regexp = Forms.IDENTITY) String identityId,
      @Schema(description = WHY) @NotNull @Size(min = 10, max = 500) String reason) {}

  record OfSessions(
      @NotNull @Size(min = 1, max = 20) List<@Pattern(regexp = Forms.SESSION) String> sessionIds,
      @Schema(description = WHY) @NotNull @Size(min = 10, max = 500) String reason) {}

  record OfEntry(
      @NotNull @Pattern(regexp = Forms.ITEM) String entryId,
      @Schema(description = WHY) @NotNull @Size(min = 10, max = 500) String reason) {}

  record OfLink(
      @NotNull @Pattern(regexp = Forms.SESSION) String sessionId,
      @NotNull @Pattern(regexp = Forms.LINK) String linkId,
      @Schema(description = WHY) @NotNull @Size(min = 10, max = 500) String reason) {}

  record Redaction(
      String id,
      @Schema(description = "The services that have yet to confirm, which takes seconds.")
          List<String> waitingFor,
      Instant requestedAt,
      @Nullable Instant completedAt) {}

  record Result(String sessionId, boolean redacted, @Nullable String error) {}

  static final List<Tool<?>> ALL =
      List.of(
          REDACTS.tool(
              "redact_session",
              "session.redact",
              "Erases a session's personal data, photos and claims in every service, and cancels it if it is undecided."
                  + WARNING,
              OfSession.class,
              one(Redaction.class),
              "POST /v1/sessions/{session_id}/redact"),
          REDACTS.tool(
              "redact_identity",
              "identity.redact",
              "Erases a person: all of their sessions, their face, consent, tags and transactions."
                  + WARNING,
              OfIdentity.class,
              one(Redaction.class),
              "POST /v1/identities/{identity_id}/redact"),
          REDACTS.tool(
              "bulk_redact_sessions",
              "session.bulk_redact",
              "Redacts up to twenty sessions, and reports on each." + WARNING,
              OfSessions.class,
              page(Result.class),
              DestructiveTools::redactAll),
          Tool.family(
                  Toolset.DESTRUCTIVE, Effect.OVERWRITES, Scopes.REDACT_WRITE, Scopes.RULES_WRITE)
              .tool(
                  "delete_blocklist_entry",
                  "blocklist.delete",
                  "Unblocks a value, by its entry's id." + WARNING,
                  OfEntry.class,
                  one(Done.class),
                  Done.by("DELETE /v1/blocklist/{entry_id}")),
          REDACTS.tool(
              "remove_session_link",
              "session.unlink",
              "Removes a link that get_session shows. Both sessions and their decisions stay."
                  + WARNING,
              OfLink.class,
              one(Done.class),
              Done.by("DELETE /v1/sessions/{session_id}/links/{link_id}")));

  private DestructiveTools() {}

  private static JsonNode redactAll(Api api, OfSessions which) {
    List<Result> results = new ArrayList<>();
    List<ToolError> errors = new ArrayList<>();
    for (String id : new LinkedHashSet<>(which.sessionIds())) {
      try {
        api.call("POST /v1/sessions/{session_id}/redact", new OfSession(id, which.reason()));
        results.add(new Result(id, true, null));
      } catch (ToolError e) {
        results.add(new Result(id, false, e.text()));
        errors.add(e);
      }
    }
    if (errors.size() == results.size()) {
      throw errors.stream().filter(error -> !error.wasRefused()).findFirst().orElse(errors.get(0));
    }
    return Json.MAPPER.valueToTree(new Page<>(results, null));
  }
}
