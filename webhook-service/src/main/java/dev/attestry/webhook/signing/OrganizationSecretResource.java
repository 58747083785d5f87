package dev.attestry.webhook.signing;

import dev.attestry.platform.audit.AuditTrail;
import dev.attestry.platform.caller.Caller;
import dev.attestry.platform.caller.Scope;
import dev.attestry.platform.caller.Scopes;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/webhook-secret")
@Tag(name = "Webhook secret")
public class OrganizationSecretResource {
  private final OrganizationSecrets secrets;
  private final Caller caller;
  private final AuditTrail audit;

  OrganizationSecretResource(OrganizationSecrets secrets, Caller caller, AuditTrail audit) {
    this.secrets = secrets;
    this.caller = caller;
    this.audit = audit;
  }

  @GET
  @Scope(Scopes.WEBHOOKS_READ)
  @Operation(operationId = "getWebhookSecret", summary = "See whether the secret has been shown")
  public OrganizationSecretView get() {
    return secrets.describe(caller.tenant());
  }

  @POST
  @Scope(Scopes.WEBHOOKS_WRITE)
  @Operation(
      operationId = "obtainWebhookSecret",
      summary = "Get, once, the secret that signs for sessions' webhook_url")
  @Transactional
  public OrganizationSecretView obtain() {
    OrganizationSecretView secret = secrets.show(caller.tenant());
    audit.record("webhook_secret.obtain", null);
    return secret;
  }

  @POST
  @Path("rotate")
  @Scope(Scopes.WEBHOOKS_WRITE)
  @Operation(operationId = "rotateWebhookSecret", summary = "Replace that secret, with an overlap")
  @Transactional
  public OrganizationSecretView rotate(Rotation rotation) {
    OrganizationSecretView secret = secrets.rotate(caller.tenant(), rotation.overlap());
    audit.record("webhook_secret.rotate", null);
    return secret;
  }
}
