package dev.attestry.webhook.sample;

import dev.attestry.platform.audit.AuditTrail;
import dev.attestry.platform.caller.Caller;
import dev.attestry.platform.caller.Scope;
import dev.attestry.platform.caller.Scopes;
import dev.attestry.platform.event.Event;
import dev.attestry.platform.problem.Problem;
import dev.attestry.webhook.endpoint.Endpoints;
import dev.attestry.webhook.endpoint.EventTypes;
import dev.attestry.webhook.endpoint.Subscriber;
import dev.attestry.webhook.fanout.FanOut;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Clock;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path("/v1/webhook-endpoints/{id}/test")
@Tag(name = "Webhook endpoints")
public class TestEventResource {
  private final Endpoints endpoints;
  private final FanOut fanOut;
  private final Caller caller;
  private final AuditTrail audit;
  private final Clock clock;

  TestEventResource(
      Endpoints endpoints, FanOut fanOut, Caller caller, AuditTrail audit, Clock clock) {
    this.endpoints = endpoints;
    this.fanOut = fanOut;
    this.caller = caller;
    this.audit = audit;
    this.clock = clock;
  }

  @POST
  @Scope(Scopes.WEBHOOKS_WRITE)
  @ResponseStatus(202)
  @Operation(operationId = "testWebhookEndpoint", summary = "Send a sample event to one endpoint")
  @Transactional
  public TestEventView send(@PathParam("id") String id, TestEventRequest request) {
    Subscriber subscriber = endpoints.subscriber(caller.tenant(), id);
    String type =
        request.type() == null ? endpoints.typicalType(caller.tenant(), id) : request.type();
    if (!EventTypes.ALL.contains(type)) {
      throw Problem.invalid("type", "must be an event type, such as kyc.validation_approved");
    }
    Event event = new Samples(caller.tenant(), clock.instant()).of(type);
    String delivery = fanOut.queueTest(event, subscriber);
    audit.record("webhook_endpoint.test", id);
    return new TestEventView(event.id(), type, delivery);
  }
}
