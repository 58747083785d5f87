package dev.attestry.token.signing;

import dev.attestry.platform.caller.Anonymous;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Clock;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;

@Path("/")
@Produces({MediaType.APPLICATION_JSON, "application/jwk-set+json"})
@Tag(name = "Identity tokens")
public class JwksResource {
  /** What sets the test issuer, and its JWKS, apart from the live one. */
  static final String TEST_PREFIX = "/test";

  private static final String JWKS = "/.well-known/jwks.json";

  private final SigningKeyTable table;
  private final Clock clock;

  JwksResource(SigningKeyTable table, Clock clock) {
    this.table = table;
    this.clock = clock;
  }

  @GET
  @Path(JWKS)
  @Anonymous
  @Operation(operationId = "getJwks", summary = "The public keys of live tokens")
  public RestResponse<JwkSet> live() {
    return keySet(true);
  }

  @GET
  @Path(TEST_PREFIX + JWKS)
  @Anonymous
  @Operation(operationId = "getTestJwks", summary = "The public keys of test tokens")
  public RestResponse<JwkSet> test() {
    return keySet(false);
  }

  private RestResponse<JwkSet> keySet(boolean livemode) {
    List<Jwk> keys = table.published(new KeyUse(Purpose.IDENTITY, livemode), clock.instant());
    return RestResponse.ResponseBuilder.ok(new JwkSet(keys))
        .header("Cache-Control", "public, max-age=" + KeyRing.CACHE_TIME.toSeconds())
        .header("Access-Control-Allow-Origin", "*")
        .build();
  }
}
