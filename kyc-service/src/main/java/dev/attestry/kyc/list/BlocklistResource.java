package dev.attestry.kyc.list;

import static java.util.Objects.requireNonNullElse;

import dev.attestry.kyc.mark.Kind;
import dev.attestry.kyc.mark.Mark;
import dev.attestry.kyc.mark.Marks;
import dev.attestry.kyc.validation.Subject;
import dev.attestry.kyc.validation.Subjects;
import dev.attestry.platform.audit.AuditTrail;
import dev.attestry.platform.caller.Caller;
import dev.attestry.platform.caller.Scope;
import dev.attestry.platform.caller.Scopes;
import dev.attestry.platform.identity.MergedIdentities;
import dev.attestry.platform.paging.Page;
import dev.attestry.platform.paging.PageRequest;
import dev.attestry.platform.problem.Problem;
import jakarta.transaction.Transactional;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/v1/blocklist")
@Tag(name = "Blocklist", description = "Values that reject a verification and block a transaction")
public class BlocklistResource {
  /** Not what others share: a device, an address, a country, or a name and birthdate. */
  private static final List<Kind> OF_A_SESSION =
      List.of(Kind.IDENTITY, Kind.EXTERNAL_REF, Kind.DOCUMENT_NUMBER, Kind.EMAIL, Kind.PHONE);

  private final Items items;
  private final Subjects subjects;
  private final AuditTrail audit;
  private final Caller caller;
  private final MergedIdentities merged;

  BlocklistResource(
      Items items, Subjects subjects, AuditTrail audit, Caller caller, MergedIdentities merged) {
    this.merged = merged;
    this.items = items;
    this.subjects = subjects;
    this.audit = audit;
    this.caller = caller;
  }

  /** A type and its value, or a session and the types of its values. */
  record NewBlock(
      @Nullable Kind type,
      @Nullable @Size(max = Values.LONGEST) String value,
      @Nullable String sessionId,
      @Nullable @Size(min = 1) List<Kind> types,
      @Nullable @Size(max = 500) String note) {}

  @POST
  @ResponseStatus(201)
  @Transactional
  @Scope(value = Scopes.RULES_WRITE, admin = true)
  @Operation(operationId = "addToBlocklist", summary = "Block a value, or the person of a session")
  public Page<Item> add(NewBlock request) {
    List<Mark> marks = marks(request);
    items.add(caller.tenant(), Items.BLOCKLIST, marks, request.note());
    List<Item> added = items.of(caller.tenant(), Items.BLOCKLIST, marks);
    audit.recordEach("blocklist.add", added.stream().map(Item::id).toList());
    return new Page<>(added, null);
  }

  @GET
  @Scope(value = Scopes.RULES_READ, admin = true)
  @Operation(operationId = "listBlocklist", summary = "List the blocked values")
  public Page<Item> list(@BeanParam PageRequest page) {
    audit.record("blocklist.read", null);
    return items.page(caller.tenant(), Items.BLOCKLIST, page);
  }

  @DELETE
  @Path("{id}")
  @Transactional
  @Scope(value = Scopes.RULES_WRITE, admin = true)
  @Operation(operationId = "removeFromBlocklist", summary = "Unblock a value")
  public void remove(@PathParam("id") String id) {
    items.remove(caller.tenant(), Items.BLOCKLIST, id);
    audit.record("blocklist.remove", id);
  }

  private List<Mark> marks(NewBlock request) {
    if (request.sessionId() == null
        && request.types() == null
        && request.type() != null
        && request.value() != null) {
      String value =
          request.type() == Kind.IDENTITY
              ? merged.resolve(caller.tenant(), request.value())
              : request.value();
      return List.of(Values.parse("value", request.type(), value));
    }
    if (request.sessionId() == null || request.type() != null || request.value() != null) {
      throw Problem.invalid(
          "body", "must have type and value, or else session_id and perhaps types");
    }
    caller
        .credential()
        .require("Blocking a session's values shows them, and so", Scopes.VALIDATIONS_READ);
    Subject subject = subjects.decided(caller.tenant(), request.sessionId());
    List<Kind> kinds = requireNonNullElse(request.types(), OF_A_SESSION);
    List<Mark> marks =
        Marks.of(subject, subject.extracted().orElse(null)).stream()
            .filter(mark -> kinds.contains(mark.kind()))
            .toList();
    if (marks.isEmpty()) {
      throw Problem.invalid("types", "must name a value that the session has");
    }
    return marks;
  }
}
