package dev.attestry.webhook.result;

import dev.attestry.platform.caller.Scope;
import dev.attestry.platform.caller.Scopes;
import dev.attestry.platform.paging.Page;
import dev.attestry.platform.paging.PageRequest;
import dev.attestry.platform.signing.KeyRoutes;
import dev.attestry.platform.signing.Purpose;
import dev.attestry.platform.signing.Rotation;
import dev.attestry.platform.signing.SigningKeyView;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/result-signing-keys")
@Tag(name = "Result tokens")
public class ResultKeyResource {
  private final KeyRoutes keys;

  ResultKeyResource(KeyRoutes keys) {
    this.keys = keys;
  }

  @GET
  @Scope(Scopes.ADMIN)
  @Operation(operationId = "listResultSigningKeys", summary = "List the keys of result tokens")
  public Page<SigningKeyView> list(@BeanParam PageRequest page) {
    return keys.list(page);
  }

  @POST
  @Path("rotate")
  @Scope(Scopes.ADMIN)
  @Operation(operationId = "rotateResultSigningKey", summary = "Let a mode's next key take over")
  public SigningKeyView rotate(Rotation request) {
    return keys.rotate(Purpose.RESULT, request);
  }

  @POST
  @Path("{id}/withdraw")
  @Scope(Scopes.ADMIN)
  @Operation(operationId = "withdrawResultSigningKey", summary = "Withdraw a compromised key")
  public SigningKeyView withdraw(@PathParam("id") String id) {
    return keys.withdraw(id);
  }
}
