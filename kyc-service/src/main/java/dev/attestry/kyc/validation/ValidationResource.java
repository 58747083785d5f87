package dev.attestry.kyc.validation;

import dev.attestry.platform.audit.AuditTrail;
import dev.attestry.platform.caller.Caller;
import dev.attestry.platform.caller.Scope;
import dev.attestry.platform.caller.Scopes;
import dev.attestry.platform.contract.Status;
import dev.attestry.platform.contract.ValidationData;
import dev.attestry.platform.http.Filter;
import dev.attestry.platform.identity.MergedIdentities;
import dev.attestry.platform.inbox.CatchUp;
import dev.attestry.platform.paging.Criteria;
import dev.attestry.platform.paging.Page;
import dev.attestry.platform.paging.PageRequest;
import dev.attestry.platform.problem.Problem;
import dev.attestry.platform.topic.Topic;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/validations")
@Tag(name = "Validations", description = "The checks on a session, and its decision")
public class ValidationResource {
  private final ValidationRepository validations;
  private final ValidationContent content;
  private final CatchUp catchUp;
  private final AuditTrail audit;
  private final Caller caller;
  private final MergedIdentities merged;

  ValidationResource(
      ValidationRepository validations,
      ValidationContent content,
      CatchUp catchUp,
      AuditTrail audit,
      Caller caller,
      MergedIdentities merged) {
    this.merged = merged;
    this.validations = validations;
    this.content = content;
    this.catchUp = catchUp;
    this.audit = audit;
    this.caller = caller;
  }

  @GET
  @Scope(Scopes.VALIDATIONS_READ)
  @Operation(operationId = "listValidations", summary = "List validations; a session has one")
  public Page<ValidationData> list(
      @QueryParam("session_id") @Nullable String sessionId,
      @QueryParam("identity_id") @Nullable String identityId,
      @QueryParam("status") @Parameter(schema = @Schema(implementation = Status.class))
          @Nullable String status,
      @BeanParam PageRequest page) {
    Status wanted = Filter.oneOf(Status.class, "status", status);
    catchUpUnlessOurs(sessionId);
    Criteria criteria =
        new Criteria(caller.tenant(), page)
            .and("sessionId", sessionId)
            .and("identityId", merged.resolveFilter(caller.tenant(), identityId))
            .and("standing.status", wanted);
    List<Validation> found =
        validations.find(criteria.query(), criteria.parameters()).page(0, page.rows()).list();
    audit.recordEach("validation.read", found.stream().map(validation -> validation.id).toList());
    return page.page(
        found, validation -> validation.id, validation -> content.show(validation, null));
  }

  @GET
  @Path("{id}")
  @Scope(Scopes.VALIDATIONS_READ)
  @Operation(operationId = "getValidation", summary = "Read a validation")
  public ValidationData get(@PathParam("id") String id) {
    catchUpUnlessOurs(id);
    Validation validation =
        validations
            .find("id = ?1", id)
            .singleResultOptional()
            .filter(found -> found.tenant.equals(caller.tenant()))
            .orElseThrow(() -> Problem.notFound("validation", id));
    audit.record("validation.read", id);
    return content.show(validation, null);
  }

  /**
   * From submission on, only a redaction can come from session-service. That is rare, so such a
   * validation can still be read when the wait is in vain.
   */
  private void catchUpUnlessOurs(@Nullable String id) {
    // In a transaction of its own, which gives the connection back before the wait.
    boolean ours =
        id != null
            && QuarkusTransaction.requiringNew()
                .call(() -> validations.standing(caller.tenant(), id))
                .filter(standing -> !standing.followsSession())
                .isPresent();
    if (ours) {
      var unused = catchUp.tryWith(Topic.SESSIONS);
    } else {
      catchUp.with(Topic.SESSIONS);
    }
  }
}
