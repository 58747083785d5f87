package dev.attestry.session.redaction;

import dev.attestry.platform.audit.AuditTrail;
import dev.attestry.platform.caller.Caller;
import dev.attestry.platform.caller.Scope;
import dev.attestry.platform.caller.Scopes;
import dev.attestry.platform.inbox.CatchUp;
import dev.attestry.platform.topic.Topic;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/redactions")
@Tag(name = "Redactions", description = "Erasing personal data in every service, for good")
public class RedactionResource {
  private final Redactions redactions;
  private final CatchUp catchUp;
  private final AuditTrail audit;
  private final Caller caller;

  RedactionResource(Redactions redactions, CatchUp catchUp, AuditTrail audit, Caller caller) {
    this.redactions = redactions;
    this.catchUp = catchUp;
    this.audit = audit;
    this.caller = caller;
  }

  @GET
  @Path("{id}")
  @Scope(Scopes.REDACT_WRITE)
  @Operation(
      operationId = "getRedaction",
      summary = "Read which services have confirmed",
      description = "The id is the session's or the identity's.")
  public Redaction get(@PathParam("id") String id) {
    // A confirmation that is late only shows later.
    var unused = catchUp.tryWith(Redactions.SERVICES.keySet().toArray(Topic[]::new));
    Redaction redaction = redactions.get(caller.tenant(), id);
    audit.record("redaction.read", redaction.id());
    return redaction;
  }
}
