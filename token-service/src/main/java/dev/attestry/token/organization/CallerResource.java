package dev.attestry.token.organization;

import dev.attestry.platform.caller.Caller;
import dev.attestry.platform.caller.Credential;
import dev.attestry.platform.caller.Scope;
import dev.attestry.platform.caller.Scopes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/me")
@Tag(name = "API keys")
public class CallerResource {
  private final Organizations organizations;
  private final Caller caller;

  CallerResource(Organizations organizations, Caller caller) {
    this.organizations = organizations;
    this.caller = caller;
  }

  @Schema(name = "Caller")
  record CallerView(
      String organizationId,
      String organizationName,
      boolean livemode,
      String keyId,
      @Schema(description = "By name, also for a key that holds `*`.") List<String> scopes) {}

  @GET
  @Scope(Scopes.ANY)
  @Operation(
      operationId = "getCaller",
      summary = "Read whose the calling key is, and what it may do")
  public CallerView get() {
    Credential key = caller.credential();
    return new CallerView(
        key.tenant().organizationId(),
        organizations.nameOf(key.tenant()),
        key.tenant().livemode(),
        key.id(),
        Scopes.NAMED.stream().filter(key::allows).toList());
  }
}
