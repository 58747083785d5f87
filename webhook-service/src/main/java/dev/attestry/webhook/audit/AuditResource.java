package dev.attestry.webhook.audit;

import dev.attestry.platform.audit.AuditTrail;
import dev.attestry.platform.caller.Caller;
import dev.attestry.platform.caller.Scope;
import dev.attestry.platform.caller.Scopes;
import dev.attestry.platform.inbox.CatchUp;
import dev.attestry.platform.paging.Page;
import dev.attestry.platform.paging.PageRequest;
import dev.attestry.platform.topic.Topic;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/audit-log")
@Tag(name = "Audit log")
public class AuditResource {
  private final AuditLog log;
  private final Caller caller;
  private final CatchUp catchUp;
  private final AuditTrail audit;

  AuditResource(AuditLog log, Caller caller, CatchUp catchUp, AuditTrail audit) {
    this.log = log;
    this.caller = caller;
    this.catchUp = catchUp;
    this.audit = audit;
  }

  @GET
  @Scope(Scopes.AUDIT_READ)
  @Operation(operationId = "listAuditLog", summary = "List writes and reads of personal data")
  public Page<AuditView> list(@BeanParam AuditFilter filter, @BeanParam PageRequest page) {
    return read(filter, page);
  }

  @GET
  @Path("operator")
  @Scope(Scopes.ADMIN)
  @Operation(operationId = "listOperatorAuditLog", summary = "List what the operator did")
  public Page<AuditView> listOperator(@BeanParam AuditFilter filter, @BeanParam PageRequest page) {
    return read(filter, page);
  }

  private Page<AuditView> read(AuditFilter filter, PageRequest page) {
    catchUp.with(Topic.AUDIT);
    Page<AuditView> entries = log.list(caller.tenant(), filter, page);
    // The entries hold IP addresses.
    audit.record("audit_log.read", null);
    return entries;
  }
}
