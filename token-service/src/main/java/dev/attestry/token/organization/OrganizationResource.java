package dev.attestry.token.organization;

import static java.util.Objects.requireNonNull;

import dev.attestry.platform.audit.AuditTrail;
import dev.attestry.platform.caller.Scope;
import dev.attestry.platform.caller.Scopes;
import dev.attestry.platform.paging.Page;
import dev.attestry.platform.paging.PageRequest;
import dev.attestry.platform.tenant.Tenant;
import dev.attestry.token.apikey.ApiKeyView;
import dev.attestry.token.apikey.KeyRegistry;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path("/v1/organizations")
@Tag(name = "Organizations")
public class OrganizationResource {
  private final Organizations organizations;
  private final KeyRegistry keys;
  private final AuditTrail audit;

  OrganizationResource(Organizations organizations, KeyRegistry keys, AuditTrail audit) {
    this.organizations = organizations;
    this.keys = keys;
    this.audit = audit;
  }

  @POST
  @Scope(Scopes.ADMIN)
  @ResponseStatus(201)
  @Operation(
      operationId = "createOrganization",
      summary = "Create an organization with a test key and a live key")
  @Transactional
  public CreatedOrganization create(NewOrganization request) {
    Organization created = organizations.create(request.name());
    audit.record("organization.create", created.id());
    return new CreatedOrganization(
        created.id(),
        created.name(),
        firstSecret(created, false),
        firstSecret(created, true),
        created.createdAt());
  }

  @GET
  @Scope(Scopes.ADMIN)
  @Operation(operationId = "listOrganizations", summary = "List organizations")
  public Page<Organization> list(@BeanParam PageRequest page) {
    return page.page(organizations.page(page), Organization::id, Function.identity());
  }

  @GET
  @Path("{id}")
  @Scope(Scopes.ADMIN)
  @Operation(operationId = "getOrganization", summary = "Read an organization")
  public Organization get(@PathParam("id") String id) {
    return organizations.get(id);
  }

  @POST
  @Path("{id}/api-keys")
  @Scope(Scopes.ADMIN)
  @ResponseStatus(201)
  @Operation(
      operationId = "createRecoveryKey",
      summary = "Give an organization that is locked out a key with every scope")
  @Transactional
  public ApiKeyView recover(@PathParam("id") String id, NewRecoveryKey request) {
    return keys.mintUnlimited(
        new Tenant(organizations.get(id).id(), request.livemode()), "Recovery key");
  }

  private String firstSecret(Organization organization, boolean livemode) {
    return requireNonNull(
        keys.mintUnlimited(new Tenant(organization.id(), livemode), "First key").secret());
  }
}
