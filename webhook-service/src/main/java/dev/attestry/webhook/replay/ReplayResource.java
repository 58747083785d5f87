package dev.attestry.webhook.replay;

import dev.attestry.platform.audit.AuditTrail;
import dev.attestry.platform.caller.Caller;
import dev.attestry.platform.caller.Scope;
import dev.attestry.platform.caller.Scopes;
import dev.attestry.platform.inbox.CatchUp;
import dev.attestry.platform.topic.Topic;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path("/v1/webhook-endpoints/{id}/replay")
@Tag(name = "Webhook endpoints")
public class ReplayResource {
  private final Replays replays;
  private final Caller caller;
  private final CatchUp catchUp;
  private final AuditTrail audit;

  ReplayResource(Replays replays, Caller caller, CatchUp catchUp, AuditTrail audit) {
    this.replays = replays;
    this.caller = caller;
    this.catchUp = catchUp;
    this.audit = audit;
  }

  @POST
  @Scope(Scopes.WEBHOOKS_WRITE)
  @ResponseStatus(202)
  @Operation(
      operationId = "replayWebhookEvents",
      summary = "Send an endpoint the events since a time")
  @Transactional
  public ReplayView replay(@PathParam("id") String id, ReplayRequest request) {
    // An event that is still unread after the wait reaches the endpoint in the ordinary way.
    catchUp.tryWith(Topic.SESSIONS, Topic.KYC, Topic.TOKENS, Topic.WEBHOOKS);
    ReplayView replay = replays.begin(caller.tenant(), id, request);
    audit.record("webhook_endpoint.replay", id);
    return replay;
  }
}
