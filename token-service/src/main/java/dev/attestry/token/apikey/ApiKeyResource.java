package dev.attestry.token.apikey;

import dev.attestry.platform.caller.Caller;
import dev.attestry.platform.caller.Scope;
import dev.attestry.platform.caller.Scopes;
import dev.attestry.platform.paging.Page;
import dev.attestry.platform.paging.PageRequest;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path("/v1/api-keys")
@Tag(name = "API keys")
public class ApiKeyResource {
  private final KeyRegistry registry;
  private final ApiKeyRepository keys;
  private final Caller caller;

  ApiKeyResource(KeyRegistry registry, ApiKeyRepository keys, Caller caller) {
    this.registry = registry;
    this.keys = keys;
    this.caller = caller;
  }

  @POST
  @Scope(Scopes.API_KEYS_WRITE)
  @ResponseStatus(201)
  @Operation(
      operationId = "createApiKey",
      summary = "Create a secret key",
      description = "The key has the caller's mode, and never more rights than the calling key.")
  @Transactional
  public ApiKeyView create(NewApiKey request) {
    return registry.delegate(request);
  }

  @GET
  @Scope(Scopes.API_KEYS_READ)
  @Operation(operationId = "listApiKeys", summary = "List secret keys")
  @Transactional
  public Page<ApiKeyView> list(@BeanParam PageRequest page) {
    return page.page(keys.page(caller.tenant(), page), key -> key.id, ApiKeyView::of);
  }

  @GET
  @Path("{id}")
  @Scope(Scopes.API_KEYS_READ)
  @Operation(operationId = "getApiKey", summary = "Read a secret key, without its secret")
  @Transactional
  public ApiKeyView get(@PathParam("id") String id) {
    return ApiKeyView.of(keys.get(caller.tenant(), id, LockModeType.NONE));
  }

  @DELETE
  @Path("{id}")
  @Scope(Scopes.API_KEYS_WRITE)
  @Operation(operationId = "revokeApiKey", summary = "Revoke a secret key")
  @Transactional
  public void revoke(@PathParam("id") String id) {
    registry.revoke(id);
  }
}
