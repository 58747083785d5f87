package dev.attestry.kyc.registry;

import dev.attestry.platform.audit.AuditTrail;
import dev.attestry.platform.caller.Caller;
import dev.attestry.platform.caller.Scope;
import dev.attestry.platform.caller.Scopes;
import dev.attestry.platform.fetch.Fetcher;
import jakarta.transaction.Transactional;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/registry")
@Tag(name = "Registry", description = "Your own source, which double-checks documents")
public class RegistryResource {
  private final Connectors connectors;
  private final Fetcher sources;
  private final AuditTrail audit;
  private final Caller caller;

  RegistryResource(Connectors connectors, Fetcher sources, AuditTrail audit, Caller caller) {
    this.connectors = connectors;
    this.sources = sources;
    this.audit = audit;
    this.caller = caller;
  }

  record NewRegistry(@NotBlank @Size(max = 2000) String url) {}

  /**
   * The connection to a registry.
   *
   * @param connected yours or the operator's is
   * @param url of your own
   * @param secret only when it is set
   */
  @Schema(name = "Registry")
  record RegistryView(boolean connected, @Nullable String url, @Nullable String secret) {}

  @PUT
  @Transactional
  @Scope(value = Scopes.REGISTRY_WRITE, admin = true)
  @Operation(
      operationId = "putRegistry",
      summary = "Connect a registry, with a new secret that shows once",
      description = "The admin token's serves every organization that has none.")
  public RegistryView put(NewRegistry request) {
    sources.check("url", request.url());
    Connector connector = Connector.withNewSecret(request.url());
    connectors.put(caller.tenant(), connector);
    audit.record("registry.connect", null);
    return new RegistryView(true, connector.url(), connector.secret());
  }

  @GET
  @Scope(value = Scopes.REGISTRY_READ, admin = true)
  @Operation(operationId = "getRegistry", summary = "Read whether a registry is connected")
  public RegistryView get() {
    audit.record("registry.read", null);
    return new RegistryView(
        connectors.inForce(caller.tenant()).isPresent(),
        connectors.own(caller.tenant()).map(Connector::url).orElse(null),
        null);
  }

  @DELETE
  @Transactional
  @Scope(value = Scopes.REGISTRY_WRITE, admin = true)
  @Operation(operationId = "deleteRegistry", summary = "Disconnect your registry")
  public void delete() {
    connectors.delete(caller.tenant());
    audit.record("registry.disconnect", null);
  }
}
