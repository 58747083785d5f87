package dev.attestry.token.identity;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.attestry.platform.caller.Caller;
import dev.attestry.platform.caller.Scope;
import dev.attestry.platform.caller.Scopes;
import dev.attestry.platform.json.Json;
import dev.attestry.platform.settings.PlatformSettings;
import dev.attestry.token.claims.CurrentClaims;
import dev.attestry.token.claims.Verified;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path("/v1/identity-tokens")
@Tag(name = "Identity tokens")
public class IdentityTokenResource {
  private final CurrentClaims currentClaims;
  private final IdentityTokens tokens;
  private final Caller caller;
  private final PlatformSettings settings;

  IdentityTokenResource(
      CurrentClaims currentClaims,
      IdentityTokens tokens,
      Caller caller,
      PlatformSettings settings) {
    this.currentClaims = currentClaims;
    this.tokens = tokens;
    this.caller = caller;
    this.settings = settings;
  }

  @POST
  @Scope(Scopes.TOKENS_WRITE)
  @ResponseStatus(201)
  @Operation(
      operationId = "createIdentityToken",
      summary = "Sign what is verified about an identity",
      description = "An RS256 JWT that lasts an hour. The answer is 409 if nothing is verified.")
  public IdentityToken create(NewIdentityToken request) {
    ObjectNode custom = requireNonNullElse(request.claims(), Json.MAPPER.createObjectNode());
    CustomClaims.check(custom, settings.limits().metadataSize().asLongValue());
    Verified verified = currentClaims.of(caller.tenant(), request.identityId());
    return tokens.issue(caller.tenant(), verified, custom);
  }
}
