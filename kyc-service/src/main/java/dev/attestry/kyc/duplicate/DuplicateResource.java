package dev.attestry.kyc.duplicate;

import dev.attestry.platform.audit.AuditTrail;
import dev.attestry.platform.caller.Caller;
import dev.attestry.platform.caller.Scope;
import dev.attestry.platform.caller.Scopes;
import dev.attestry.platform.contract.DuplicateData;
import dev.attestry.platform.identity.MergedIdentities;
import dev.attestry.platform.paging.Page;
import dev.attestry.platform.paging.PageRequest;
import dev.attestry.platform.paging.SqlPage;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/duplicates")
@Tag(name = "Duplicates", description = "The same person under another identity")
public class DuplicateResource {
  private final Duplicates duplicates;
  private final AuditTrail audit;
  private final Caller caller;
  private final MergedIdentities merged;

  DuplicateResource(
      Duplicates duplicates, AuditTrail audit, Caller caller, MergedIdentities merged) {
    this.merged = merged;
    this.duplicates = duplicates;
    this.audit = audit;
    this.caller = caller;
  }

  @GET
  @Scope(Scopes.VALIDATIONS_READ)
  @Operation(
      operationId = "listDuplicates",
      summary = "List what sessions share with other identities")
  public Page<DuplicateData> list(
      @QueryParam("session_id") @Nullable String sessionId,
      @QueryParam("identity_id") @Nullable String identityId,
      @BeanParam PageRequest page) {
    audit.record("duplicate.list", null);
    return duplicates.page(
        new SqlPage(caller.tenant(), page)
            .and("session_id", sessionId)
            .and("identity_id", merged.resolveFilter(caller.tenant(), identityId)));
  }
}
