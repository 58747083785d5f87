package dev.attestry.token.partner;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.attestry.platform.audit.AuditTrail;
import dev.attestry.platform.caller.Caller;
import dev.attestry.platform.caller.Scope;
import dev.attestry.platform.caller.Scopes;
import dev.attestry.platform.paging.Page;
import dev.attestry.platform.paging.PageRequest;
import dev.attestry.platform.paging.SqlPage;
import dev.attestry.platform.problem.Problem;
import dev.attestry.token.party.KeySetFetcher;
import dev.attestry.token.wire.Domains;
import dev.attestry.token.wire.KeySet;
import jakarta.transaction.Transactional;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/v1/tac/partners")
@Tag(name = "TAC")
public class PartnerResource {
  private final Partners partners;
  private final KeySetFetcher fetcher;
  private final AuditTrail audit;
  private final Caller caller;

  PartnerResource(Partners partners, KeySetFetcher fetcher, AuditTrail audit, Caller caller) {
    this.partners = partners;
    this.fetcher = fetcher;
    this.audit = audit;
    this.caller = caller;
  }

  record NewTacPartner(
      @NotBlank @Size(max = 253) String domain,
      @Schema(description = "The domain's `/.well-known/jwks.json` by default.")
          @Nullable
          @Size(max = 2048)
          String jwksUrl,
      @Schema(description = "Its public keys, so that nothing is fetched.")
          @Nullable ObjectNode jwks) {}

  @POST
  @ResponseStatus(201)
  @Transactional
  @Scope(Scopes.TAC_MANAGE)
  @Operation(
      operationId = "createTacPartner",
      summary = "Allow a domain as a sender and a recipient",
      description = "For a domain that is allowed already, it replaces where the keys come from.")
  public Partner create(NewTacPartner request) {
    String domain = Domains.parse("domain", request.domain());
    Partner partner =
        request.jwks() == null
            ? partners.put(caller.tenant(), domain, url(domain, request), new KeySet(List.of()))
            : partners.put(caller.tenant(), domain, null, registered(request.jwks(), request));
    audit.record("tac_partner.create", partner.id());
    return partner;
  }

  @GET
  @Scope(Scopes.TAC_READ)
  @Operation(operationId = "listTacPartners", summary = "List the allowed domains")
  public Page<Partner> list(@BeanParam PageRequest page) {
    return partners.page(new SqlPage(caller.tenant(), page));
  }

  @DELETE
  @Path("{id}")
  @Transactional
  @Scope(Scopes.TAC_MANAGE)
  @Operation(operationId = "deleteTacPartner", summary = "Allow a domain no longer")
  public void delete(@PathParam("id") String id) {
    partners.remove(caller.tenant(), id);
    audit.record("tac_partner.delete", id);
  }

  private String url(String domain, NewTacPartner request) {
    if (request.jwksUrl() == null) {
      return Domains.jwksUrl(domain);
    }
    fetcher.check("jwks_url", request.jwksUrl());
    return request.jwksUrl();
  }

  private static KeySet registered(ObjectNode jwks, NewTacPartner request) {
    if (request.jwksUrl() != null) {
      throw Problem.invalid("jwks", "cannot be given together with jwks_url");
    }
    if (jwks.findValue("d") != null) {
      throw Problem.invalid(
          "jwks", "holds a private key. Send only public ones, and replace that key");
    }
    KeySet keys = KeySet.read(jwks);
    if (keys.keys().isEmpty()) {
      throw Problem.invalid("jwks", "must have, in keys, an RSA key of 2,048 to 8,192 bits");
    }
    return keys;
  }
}
