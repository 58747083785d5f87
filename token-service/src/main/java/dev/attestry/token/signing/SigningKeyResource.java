package dev.attestry.token.signing;

import dev.attestry.platform.audit.AuditTrail;
import dev.attestry.platform.caller.Scope;
import dev.attestry.platform.caller.Scopes;
import dev.attestry.platform.paging.Page;
import dev.attestry.platform.paging.PageRequest;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/signing-keys")
@Tag(name = "Signing keys")
public class SigningKeyResource {
  private final SigningKeys keys;
  private final SigningKeyTable table;
  private final AuditTrail audit;

  SigningKeyResource(SigningKeys keys, SigningKeyTable table, AuditTrail audit) {
    this.keys = keys;
    this.table = table;
    this.audit = audit;
  }

  @GET
  @Scope(Scopes.ADMIN)
  @Operation(operationId = "listSigningKeys", summary = "List signing keys")
  public Page<SigningKeyView> list(@BeanParam PageRequest page) {
    return page.page(table.page(page), SigningKey::id, SigningKeyView::of);
  }

  @POST
  @Path("rotate")
  @Scope(Scopes.ADMIN)
  @Operation(
      operationId = "rotateSigningKey",
      summary = "Let a mode's next key take over",
      description = "Answers with the new active key. Tokens of the old one keep verifying.")
  @Transactional
  public SigningKeyView rotate(Rotation request) {
    SigningKey active = keys.rotate(new KeyUse(Purpose.IDENTITY, request.livemode()));
    audit.record("signing_key.rotate", active.id());
    return SigningKeyView.of(active);
  }

  @POST
  @Path("{id}/withdraw")
  @Scope(Scopes.ADMIN)
  @Operation(
      operationId = "withdrawSigningKey",
      summary = "Withdraw a compromised key",
      description = "It leaves the JWKS at once, so the tokens that it signed stop verifying.")
  @Transactional
  public SigningKeyView withdraw(@PathParam("id") String id) {
    SigningKey withdrawn = keys.withdraw(id);
    audit.record("signing_key.withdraw", id);
    return SigningKeyView.of(withdrawn);
  }
}
