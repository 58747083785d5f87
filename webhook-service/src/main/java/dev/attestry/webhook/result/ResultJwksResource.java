package dev.attestry.webhook.result;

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
@Tag(name = "Result tokens", description = "The keys of a webhook's `result_token`")
public class ResultJwksResource {
  private static final String JWKS = "/results" + Purpose.JWKS;

  private final KeyRoutes keys;

  ResultJwksResource(KeyRoutes keys) {
    this.keys = keys;
  }

  @GET
  @Path(JWKS)
  @Anonymous
  @Operation(operationId = "getResultJwks", summary = "The public keys of live result tokens")
  public RestResponse<JwkSet> live() {
    return keys.jwks(Purpose.RESULT, true);
  }

  @GET
  @Path(Purpose.TEST_PREFIX + JWKS)
  @Anonymous
  @Operation(operationId = "getTestResultJwks", summary = "The public keys of test result tokens")
  public RestResponse<JwkSet> test() {
    return keys.jwks(Purpose.RESULT, false);
  }
}
