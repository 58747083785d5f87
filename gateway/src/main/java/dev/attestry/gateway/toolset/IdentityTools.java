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
import dev.attestry.platform.contract.Status;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Identities, as ids and tags. */
final class IdentityTools {

  private static final Tool.Family READS =
      Tool.family(Toolset.IDENTITIES, Effect.READS, Scopes.IDENTITIES_READ);
  private static final Tool.Family WRITES =
      Tool.family(Toolset.IDENTITIES, Effect.WRITES, Scopes.IDENTITIES_WRITE);

  record Which(@NotNull @Pattern(regexp = Forms.IDENTITY) String identityId) {}

  record Search(
      @Schema(description = "The organization's own id for the person, exactly.")
          @Nullable String externalRef,
      @Schema(description = "The start of that id.") @Nullable String externalRefPrefix,
      @Nullable @Pattern(regexp = Forms.TAG) String tag,
      @Schema(description = "One of its sessions has this status.") @Nullable Status sessionStatus,
      @Schema(description = "Created at or after this time.") @Nullable Instant since,
      @Schema(description = "Created before this time.") @Nullable Instant until,
      @Nullable @Min(1) @Max(100) Integer limit,
      @Nullable String cursor) {}

  record Tagging(
      @NotNull @Pattern(regexp = Forms.IDENTITY) String identityId,
      @Schema(description = "A short label, never personal data.")
          @NotNull
          @Pattern(regexp = Forms.TAG)
          String tag) {}

  record Summary(
      String id,
      @Nullable Untrusted externalRef,
      List<Untrusted> tags,
      Instant createdAt,
      @Nullable Instant redactedAt) {}

  record Detail(
      String id,
      @Nullable Untrusted externalRef,
      List<Untrusted> tags,
      @Schema(description = "The newest twenty, and only with the scope sessions:read.")
          @Nullable List<SessionTools.Summary> sessions,
      Instant createdAt,
      @Nullable Instant redactedAt) {}

  static final List<Tool<?>> ALL =
      List.of(
          READS.tool(
              "list_identities",
              "identity.list",
              "Lists identities, newest first. An identity is one person, over all of their sessions.",
              Paging.class,
              page(Summary.class),
              "GET /v1/identities"),
          READS.tool(
              "get_identity",
              "identity.get",
              """
              Shows an identity's tags and sessions. The id of one that has merged gives the identity
              that it became, under that one's id.
              """,
              Which.class,
              one(Detail.class),
              IdentityTools::read),
          READS.tool(
              "search_identities",
              "identity.search",
              """
              Finds the identities for which all given filters hold. Nobody can be looked up by name,
              email address or phone number.
              """,
              Search.class,
              page(Summary.class),
              "GET /v1/identities"),
          WRITES.tool(
              "add_identity_tag",
              "identity.tag",
              "Gives an identity a tag, by which search_identities finds it. A tag changes no decision.",
              Tagging.class,
              one(Summary.class),
              "POST /v1/identities/{identity_id}/tags"),
          WRITES.tool(
              "remove_identity_tag",
              "identity.untag",
              "Takes a tag off an identity, if it has it.",
              Tagging.class,
              one(Summary.class),
              "DELETE /v1/identities/{identity_id}/tags/{tag}"));

  private IdentityTools() {}

  private static JsonNode read(Api api, Which which) {
    ObjectNode identity = api.call("GET /v1/identities/{identity_id}", which);
    return api.caller().allows(Scopes.SESSIONS_READ)
        ? identity.set("sessions", api.call("GET /v1/sessions", which).get("data"))
        : identity;
  }
}
