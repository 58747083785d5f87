package dev.attestry.token.signing;

import dev.attestry.platform.caller.Anonymous;
import dev.attestry.platform.signing.JwkSet;
import dev.attestry.platform.signing.KeyRoutes;
import dev.attestry.platform.signing.Purpose;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;

@Path("/")
@Tag(name = "Identity tokens")
public class JwksResource {
  private final KeyRoutes keys;

  JwksResource(KeyRoutes keys) {
    this.keys = keys;
  }

  @GET
  @Path(Purpose.JWKS)
  @Anonymous
  @Operation(operationId = "getJwks", summary = "The public keys of live tokens")
  public RestResponse<JwkSet> live() {
    return keys.jwks(Purpose.IDENTITY, true);
  }

  @GET
  @Path(Purpose.TEST_PREFIX + Purpose.JWKS)
  @Anonymous
  @Operation(operationId = "getTestJwks", summary = "The public keys of test tokens")
  public RestResponse<JwkSet> test() {
    return keys.jwks(Purpose.IDENTITY, false);
  }
}
