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

@Path("/v1/identities")
@Tag(name = "Redactions")
public class IdentityRedactionResource {
  private final Redactions redactions;
  private final AuditTrail audit;
  private final Caller caller;

  IdentityRedactionResource(Redactions redactions, AuditTrail audit, Caller caller) {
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
      operationId = "redactIdentity",
      summary = "Redact an identity",
      description =
          "With all of its sessions, and the transactions and screenings of its `external_ref`.")
  public Redaction redact(@PathParam("id") String id, NewRedaction request) {
    Redaction redaction = redactions.ofIdentity(caller.tenant(), id);
    audit.record(
        caller.credential(),
        "identity.redact",
        redaction.id(),
        "ok",
        Json.MAPPER.valueToTree(request));
    return redaction;
  }
}
