package dev.attestry.session.identity;

import dev.attestry.platform.audit.AuditTrail;
import dev.attestry.platform.caller.Caller;
import dev.attestry.platform.caller.Scope;
import dev.attestry.platform.caller.Scopes;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/identities/{id}/consent")
@Tag(name = "Identities")
public class ConsentResource {
  private final Identities identities;
  private final Consents consents;
  private final AuditTrail audit;
  private final Caller caller;

  ConsentResource(Identities identities, Consents consents, AuditTrail audit, Caller caller) {
    this.identities = identities;
    this.consents = consents;
    this.audit = audit;
    this.caller = caller;
  }

  @GET
  @Scope(Scopes.IDENTITIES_READ)
  @Operation(operationId = "getConsent", summary = "Read what an identity has agreed to, and when")
  public ConsentHistory get(@PathParam("id") String id) {
    ConsentHistory history = consents.history(identities.get(caller.tenant(), id).id());
    audit.record("consent.read", id);
    return history;
  }

  @PUT
  @Scope(Scopes.IDENTITIES_WRITE)
  @Operation(
      operationId = "setConsent",
      summary = "Record or withdraw consent",
      description = "Withdrawing `storage` deletes the enrolled face.")
  @Transactional
  public ConsentHistory set(@PathParam("id") String id, NewConsent request) {
    String identityId = identities.hold(caller.tenant(), id).id();
    consents.record(caller.tenant(), identityId, request, "api");
    return consents.history(identityId);
  }
}
