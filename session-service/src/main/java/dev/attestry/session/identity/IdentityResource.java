package dev.attestry.session.identity;

import dev.attestry.platform.audit.AuditTrail;
import dev.attestry.platform.caller.Caller;
import dev.attestry.platform.caller.Scope;
import dev.attestry.platform.caller.Scopes;
import dev.attestry.platform.contract.Status;
import dev.attestry.platform.http.Filter;
import dev.attestry.platform.id.Ids;
import dev.attestry.platform.inbox.CatchUp;
import dev.attestry.platform.paging.Page;
import dev.attestry.platform.paging.PageRequest;
import dev.attestry.platform.paging.SqlPage;
import dev.attestry.platform.topic.Topic;
import jakarta.transaction.Transactional;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/identities")
@Tag(name = "Identities", description = "The people whom sessions are about")
public class IdentityResource {
  private final Identities identities;
  private final CatchUp catchUp;
  private final AuditTrail audit;
  private final Caller caller;

  IdentityResource(Identities identities, CatchUp catchUp, AuditTrail audit, Caller caller) {
    this.identities = identities;
    this.catchUp = catchUp;
    this.audit = audit;
    this.caller = caller;
  }

  record NewTag(
      @Schema(description = "It is not sealed: put no personal data in it.")
          @NotNull
          @Pattern(
              regexp = "[a-z0-9][a-z0-9_:-]{0,49}",
              message = "must be 1 to 50 small letters, digits, dashes, colons or underscores")
          String tag) {}

  @GET
  @Scope(Scopes.IDENTITIES_READ)
  @Operation(
      operationId = "listIdentities",
      summary = "List or search identities",
      description = "All given filters must hold. None takes a name or an address.")
  public Page<Identity> list(
      @QueryParam("external_ref") @Nullable String externalRef,
      @QueryParam("external_ref_prefix") @Nullable String prefix,
      @QueryParam("tag") @Nullable String tag,
      @QueryParam("session_status")
          @Parameter(
              description = "One of its sessions has it.",
              schema = @Schema(implementation = Status.class))
          @Nullable String status,
      @QueryParam("since") @Parameter(description = "Created at or after this time.")
          @Nullable String since,
      @QueryParam("until") @Parameter(description = "Created before this time.")
          @Nullable String until,
      @BeanParam PageRequest page) {
    SqlPage filters =
        new SqlPage(caller.tenant(), page)
            .and("external_ref", externalRef)
            .where("starts_with(external_ref, ?)", prefix)
            .where("tags <> '{}' AND tags @> ARRAY[?::text]", tag)
            .where(
                "EXISTS (SELECT FROM session WHERE identity_id = identity.id AND status = ?)",
                Filter.oneOf(Status.class, "session_status", status))
            .where("id >= ?", idAt("since", since))
            .where("id < ?", idAt("until", until));
    if (status != null) {
      catchUp.with(Topic.KYC);
    }
    Page<Identity> found = identities.page(filters);
    audit.record("identity.list", null);
    return found;
  }

  @GET
  @Path("{id}")
  @Scope(Scopes.IDENTITIES_READ)
  @Operation(
      operationId = "getIdentity",
      summary = "Read an identity",
      description = "The id of a merged identity gives the one that it became.")
  public Identity get(@PathParam("id") String id) {
    // Even an opaque external_ref singles out a person.
    return audited("identity.read", identities.get(caller.tenant(), id));
  }

  @POST
  @Path("{id}/tags")
  @Transactional
  @Scope(Scopes.IDENTITIES_WRITE)
  @Operation(operationId = "addIdentityTag", summary = "Give an identity a tag")
  public Identity tag(@PathParam("id") String id, NewTag request) {
    return audited(
        "identity.tag", identities.retag(caller.tenant(), id, tags -> tags.add(request.tag())));
  }

  @DELETE
  @Path("{id}/tags/{tag}")
  @Transactional
  @Scope(Scopes.IDENTITIES_WRITE)
  @Operation(
      operationId = "removeIdentityTag",
      summary = "Take a tag off an identity, if it has it")
  public Identity untag(@PathParam("id") String id, @PathParam("tag") String tag) {
    return audited(
        "identity.untag", identities.retag(caller.tenant(), id, tags -> tags.remove(tag)));
  }

  /** Ids sort by time, and have an index. */
  private static @Nullable String idAt(String parameter, @Nullable String text) {
    Instant time = Filter.time(parameter, text);
    return time == null ? null : Ids.earliest("idn", time);
  }

  private Identity audited(String action, Identity identity) {
    audit.record(action, identity.id());
    return identity;
  }
}
