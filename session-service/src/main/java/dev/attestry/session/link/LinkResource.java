package dev.attestry.session.link;

import static java.util.Objects.requireNonNullElse;

import dev.attestry.platform.audit.AuditTrail;
import dev.attestry.platform.caller.Caller;
import dev.attestry.platform.caller.Scope;
import dev.attestry.platform.caller.Scopes;
import dev.attestry.platform.inbox.CatchUp;
import dev.attestry.platform.paging.Page;
import dev.attestry.platform.paging.PageRequest;
import dev.attestry.platform.problem.Problem;
import dev.attestry.platform.topic.Topic;
import jakarta.transaction.Transactional;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/v1/sessions/{id}/links")
@Tag(name = "Sessions")
public class LinkResource {
  private final SessionLinks links;
  private final CatchUp catchUp;
  private final AuditTrail audit;
  private final Caller caller;

  LinkResource(SessionLinks links, CatchUp catchUp, AuditTrail audit, Caller caller) {
    this.links = links;
    this.catchUp = catchUp;
    this.audit = audit;
    this.caller = caller;
  }

  record NewSessionLink(
      @NotBlank @Size(max = 100) String otherSessionId,
      @Schema(description = "`related` by default.") SessionLink.@Nullable Relation relation) {}

  @POST
  @ResponseStatus(201)
  @Transactional
  @Scope(Scopes.SESSIONS_WRITE)
  @Operation(operationId = "createSessionLink", summary = "Link a session to another")
  public SessionLink create(@PathParam("id") String id, NewSessionLink request) {
    links.requireSession(caller.tenant(), id);
    links.requireSession(caller.tenant(), request.otherSessionId());
    if (id.equals(request.otherSessionId())) {
      throw Problem.invalid("other_session_id", "must be another session");
    }
    SessionLink link =
        links
            .add(
                caller.tenant(),
                id,
                request.otherSessionId(),
                requireNonNullElse(request.relation(), SessionLink.Relation.RELATED))
            .orElseThrow(
                () -> Problem.conflict("redacted", "One of the sessions has been redacted."));
    audit.record("session.link", id);
    return link;
  }

  @GET
  @Scope(Scopes.SESSIONS_READ)
  @Operation(
      operationId = "listSessionLinks",
      summary = "List a session's links, in both directions",
      description = "A strong duplicate is linked as soon as it is found.")
  public Page<SessionLink> list(@PathParam("id") String id, @BeanParam PageRequest page) {
    links.requireSession(caller.tenant(), id);
    // Duplicates are rare, so the links can still be read when the wait is in vain.
    var unused = catchUp.tryWith(Topic.KYC);
    audit.record("session.list_links", id);
    return links.of(caller.tenant(), id, page);
  }

  @DELETE
  @Path("{link_id}")
  @Transactional
  @Scope(Scopes.REDACT_WRITE)
  @Operation(operationId = "deleteSessionLink", summary = "Remove a link")
  public void delete(@PathParam("id") String id, @PathParam("link_id") String linkId) {
    links.remove(caller.tenant(), id, linkId);
    audit.record("session.unlink", id);
  }
}
