package dev.attestry.token.apikey;

import dev.attestry.platform.audit.AuditTrail;
import dev.attestry.platform.caller.Caller;
import dev.attestry.platform.caller.Scope;
import dev.attestry.platform.caller.Scopes;
import dev.attestry.platform.contract.AccessClaims;
import dev.attestry.platform.problem.Problem;
import dev.attestry.platform.signing.SignedToken;
import dev.attestry.token.signing.AccessKeys;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/v1/access-tokens")
@Tag(name = "API keys")
public class AccessTokenResource {
  private final ApiKeyRepository keys;
  private final AccessKeys accessKeys;
  private final AuditTrail audit;
  private final Caller caller;

  AccessTokenResource(
      ApiKeyRepository keys, AccessKeys accessKeys, AuditTrail audit, Caller caller) {
    this.keys = keys;
    this.accessKeys = accessKeys;
    this.audit = audit;
    this.caller = caller;
  }

  record NewAccessToken(
      @Schema(description = "By default those of a key that the caller would mint.")
          @Nullable
          @Size(max = 100)
          List<String> scopes) {}

  record AccessToken(String token, List<String> scopes, Instant expiresAt) {}

  @POST
  @ResponseStatus(201)
  @Transactional
  @Scope(Scopes.ANY)
  @Operation(
      operationId = "createAccessToken",
      summary = "Exchange the calling key for a token that lasts 15 minutes",
      description =
          "It works wherever the key does, ends with the key, and can mint neither keys nor tokens.")
  public AccessToken create(NewAccessToken request) {
    if (caller.credential().allows(Scopes.TEMPORARY)) {
      throw new Problem(
          403, "missing_scope", "Only a secret key can be exchanged for an access token.");
    }
    ApiKey key = keys.get(caller.tenant(), caller.credential().id(), LockModeType.NONE);
    List<String> scopes = key.terms().delegateScopes(request.scopes());
    if (scopes.contains(Scopes.EVERY) || scopes.contains(Scopes.API_KEYS_WRITE)) {
      throw Problem.invalid(
          "scopes",
          "must not have * or api_keys:write, with which a token could mint a lasting key");
    }
    SignedToken token =
        accessKeys.sign(
            key.tenant, new AccessClaims(key.id, key.secretHash, String.join(" ", scopes)));
    audit.record("access_token.create", key.id);
    return new AccessToken(token.compact(), scopes, token.expiresAt());
  }
}
