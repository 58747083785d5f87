package dev.attestry.session.redaction;

import dev.attestry.platform.audit.AuditTrail;
import dev.attestry.platform.caller.Caller;
import dev.attestry.platform.caller.Scope;
import dev.attestry.platform.caller.Scopes;
import dev.attestry.platform.json.Json;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path("/v1/sessions")
@Tag(name = "Redactions")
public class SessionRedactionResource {
  private final Redactions redactions;
  private final AuditTrail audit;
  private final Caller caller;

  SessionRedactionResource(Redactions redactions, AuditTrail audit, Caller caller) {
    this.redactions = redactions;
    this.audit = audit;
    this.caller = caller;
  }

  @POST
  @Path("{id}/redact")
  @ResponseStatus(202)
  @Transactional
  @Scope(Scopes.REDACT_WRITE)
  @Operation(
      operationId = "redactSession",
      summary = "Redact a session",
      description = "An undecided one is cancelled. Its status and its checks' results stay.")
  public Redaction redact(@PathParam("id") String id, NewRedaction request) {
    Redaction redaction = redactions.ofSession(caller.tenant(), id);
    audit.record(
        caller.credential(),
        "session.redact",
        redaction.id(),
        "ok",
        Json.MAPPER.valueToTree(request));
    return redaction;
  }
}
