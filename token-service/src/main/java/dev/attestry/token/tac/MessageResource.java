package dev.attestry.token.tac;

import dev.attestry.platform.audit.AuditTrail;
import dev.attestry.platform.caller.Caller;
import dev.attestry.platform.caller.Scope;
import dev.attestry.platform.caller.Scopes;
import dev.attestry.token.claims.CurrentClaims;
import dev.attestry.token.claims.Verified;
import dev.attestry.token.wire.Refusal;
import dev.attestry.token.wire.TacClaims;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.validation.constraints.NotBlank;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path("/v1/tac")
@Tag(name = "TAC")
public class MessageResource {
  private final CurrentClaims claims;
  private final Composer composer;
  private final Opener opener;
  private final AuditTrail audit;
  private final Caller caller;

  MessageResource(
      CurrentClaims claims, Composer composer, Opener opener, AuditTrail audit, Caller caller) {
    this.claims = claims;
    this.composer = composer;
    this.opener = opener;
    this.audit = audit;
    this.caller = caller;
  }

  record ReceivedTacMessage(
      @Schema(
              description =
                  "The value of the header `TAC-Protocol`, or of the body member `tacProtocol`.")
          @NotBlank
          String message) {}

  @POST
  @Path("messages")
  @ResponseStatus(201)
  @Scope(Scopes.TAC_WRITE)
  @Operation(
      operationId = "createTacMessage",
      summary = "Sign and encrypt an identity's claims and your data for some of your partners",
      description = "Each recipient can read only its own part.")
  public Composer.TacMessage create(NewTacMessage request) {
    Verified verified = claims.of(caller.tenant(), request.identityId());
    Composer.TacMessage message = composer.compose(caller.tenant(), verified, request);
    audit.record("tac_message.create", verified.identityId());
    return message;
  }

  @POST
  @Path("verify")
  @Scope(Scopes.TAC_WRITE)
  @Operation(
      operationId = "verifyTacMessage",
      summary = "Open and check a message for you, once",
      description =
          "A refusal is a 200 with `valid` false. Send an `Idempotency-Key`, or a repeated request is a replay.")
  public TacVerdict verify(ReceivedTacMessage request) {
    try {
      TacClaims opened = opener.open(caller.tenant(), request.message());
      return QuarkusTransaction.joiningExisting()
          .call(
              () ->
                  audited(
                      opener.accept(caller.tenant(), opened)
                          ? TacVerdict.accepted(opened)
                          : TacVerdict.refused(
                              new Refusal(
                                  Refusal.Reason.REPLAYED,
                                  "A token with this jti has been accepted before."))));
    } catch (Refusal refusal) {
      return audited(TacVerdict.refused(refusal));
    }
  }

  private TacVerdict audited(TacVerdict verdict) {
    audit.record(verdict.valid() ? "tac_message.accept" : "tac_message.refuse", null);
    return verdict;
  }
}
