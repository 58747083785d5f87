package dev.attestry.token.party;

import static java.util.Objects.requireNonNull;

import dev.attestry.platform.audit.AuditTrail;
import dev.attestry.platform.caller.Anonymous;
import dev.attestry.platform.caller.Caller;
import dev.attestry.platform.caller.Scope;
import dev.attestry.platform.caller.Scopes;
import dev.attestry.platform.problem.Problem;
import dev.attestry.platform.settings.PlatformSettings;
import dev.attestry.token.wire.Domains;
import dev.attestry.token.wire.KeySet;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/v1/tac")
@Tag(name = "TAC", description = "The Trusted Agentic Commerce Protocol")
public class PartyResource {
  private final Parties parties;
  private final PartyKeys keys;
  private final KeySetFetcher fetcher;
  private final PlatformSettings settings;
  private final AuditTrail audit;
  private final Caller caller;

  PartyResource(
      Parties parties,
      PartyKeys keys,
      KeySetFetcher fetcher,
      PlatformSettings settings,
      AuditTrail audit,
      Caller caller) {
    this.parties = parties;
    this.keys = keys;
    this.fetcher = fetcher;
    this.settings = settings;
    this.audit = audit;
    this.caller = caller;
  }

  record TacProfile(
      @Schema(description = "The `iss` of your messages, and the `aud` of those for you.")
          String domain,
      @Schema(description = "Yours without a domain of your own. Messages to it are always read.")
          String defaultDomain,
      String jwksUrl,
      List<KeySet.Key> keys) {}

  record TacDomain(
      @Schema(description = "Null returns to the default.") @Nullable @Size(max = 253)
          String domain) {}

  record TacRotation(
      @Schema(description = "For a compromised key: the earlier ones end now.")
          @Nullable Boolean immediately) {}

  record TacKeys(List<KeySet.Key> keys) {}

  @GET
  @Path("profile")
  @Scope(Scopes.TAC_READ)
  @Operation(operationId = "getTacProfile", summary = "Read your domain and public keys")
  public TacProfile get() {
    return profile(parties.of(caller.tenant()));
  }

  @PUT
  @Path("profile")
  @Scope(Scopes.TAC_MANAGE)
  @Operation(
      operationId = "setTacDomain",
      summary = "Speak as a domain of your own",
      description = "Its `/.well-known/jwks.json` must already serve what your `jwks_url` does.")
  public TacProfile set(TacDomain request) {
    String domain = request.domain() == null ? null : Domains.parse("domain", request.domain());
    Party party = parties.of(caller.tenant());
    if (domain == null || domain.equals(party.defaultDomain())) {
      return change("tac_domain.set", () -> parties.name(party, null));
    }
    KeySet published = published(domain);
    return change("tac_domain.set", () -> parties.claim(party, domain, published));
  }

  @POST
  @Path("keys/rotate")
  @Scope(Scopes.TAC_MANAGE)
  @Operation(
      operationId = "rotateTacKeys",
      summary = "Replace your keys",
      description =
          "The new signing key takes over after 70 minutes, and the earlier keys last 48 hours.")
  public TacProfile rotate(TacRotation request) {
    Party party = parties.of(caller.tenant());
    return change(
        "tac_key.rotate",
        () -> {
          keys.rotate(party.id(), Objects.equals(request.immediately(), true));
          return party;
        });
  }

  @GET
  @Path("jwks/{id}")
  @Anonymous
  @Operation(
      operationId = "getTacJwks",
      summary = "An organization's public keys, at its `jwks_url`")
  public RestResponse<TacKeys> jwks(@PathParam("id") String id) {
    return RestResponse.ResponseBuilder.ok(new TacKeys(keys.published(parties.get(id)).keys()))
        .header("Cache-Control", "public, max-age=300")
        .header("Access-Control-Allow-Origin", "*")
        .build();
  }

  private KeySet published(String domain) {
    if (parties.withDefaultDomain(domain).isPresent()) {
      return new KeySet(List.of());
    }
    try {
      return fetcher.fetch(Domains.jwksUrl(domain));
    } catch (Problem e) {
      throw Problem.unprocessable("domain_unproven", "domain", requireNonNull(e.getMessage()));
    }
  }

  private TacProfile change(String action, Callable<Party> change) {
    return QuarkusTransaction.joiningExisting()
        .call(
            () -> {
              Party party = change.call();
              audit.record(action, party.id());
              return profile(party);
            });
  }

  private TacProfile profile(Party party) {
    return new TacProfile(
        party.domain(),
        party.defaultDomain(),
        settings.url("/v1/tac/jwks/" + party.id()),
        keys.published(party).keys());
  }
}
