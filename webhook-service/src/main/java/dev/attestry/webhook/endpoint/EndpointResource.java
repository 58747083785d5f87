package dev.attestry.webhook.endpoint;

import dev.attestry.platform.audit.AuditTrail;
import dev.attestry.platform.caller.Caller;
import dev.attestry.platform.caller.Scope;
import dev.attestry.platform.caller.Scopes;
import dev.attestry.platform.paging.Page;
import dev.attestry.platform.paging.PageRequest;
import dev.attestry.webhook.signing.Rotation;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path("/v1/webhook-endpoints")
@Tag(name = "Webhook endpoints")
public class EndpointResource {
  private final Endpoints endpoints;
  private final Caller caller;
  private final AuditTrail audit;

  EndpointResource(Endpoints endpoints, Caller caller, AuditTrail audit) {
    this.endpoints = endpoints;
    this.caller = caller;
    this.audit = audit;
  }

  @POST
  @Scope(Scopes.WEBHOOKS_WRITE)
  @ResponseStatus(201)
  @Operation(
      operationId = "createWebhookEndpoint",
      summary = "Register an endpoint and get its secret")
  @Transactional
  public EndpointView create(NewEndpoint request) {
    EndpointView endpoint = endpoints.create(caller.tenant(), request);
    audit.record("webhook_endpoint.create", endpoint.id());
    return endpoint;
  }

  @GET
  @Scope(Scopes.WEBHOOKS_READ)
  @Operation(operationId = "listWebhookEndpoints", summary = "List endpoints")
  public Page<EndpointView> list(@BeanParam PageRequest page) {
    return endpoints.list(caller.tenant(), page);
  }

  @GET
  @Path("{id}")
  @Scope(Scopes.WEBHOOKS_READ)
  @Operation(operationId = "getWebhookEndpoint", summary = "Read an endpoint")
  public EndpointView get(@PathParam("id") String id) {
    return endpoints.get(caller.tenant(), id);
  }

  @PATCH
  @Path("{id}")
  @Scope(Scopes.WEBHOOKS_WRITE)
  @Operation(
      operationId = "updateWebhookEndpoint",
      summary = "Change, disable or enable an endpoint")
  @Transactional
  public EndpointView update(@PathParam("id") String id, EndpointChange change) {
    EndpointView endpoint = endpoints.change(caller.tenant(), id, change);
    audit.record("webhook_endpoint.update", id);
    return endpoint;
  }

  @POST
  @Path("{id}/pause")
  @Scope(Scopes.WEBHOOKS_WRITE)
  @Operation(
      operationId = "pauseWebhookEndpoint",
      summary = "Hold an endpoint's deliveries in the queue")
  @Transactional
  public EndpointView pause(@PathParam("id") String id) {
    EndpointView endpoint =
        endpoints.change(caller.tenant(), id, EndpointChange.to(EndpointStatus.PAUSED));
    audit.record("webhook_endpoint.pause", id);
    return endpoint;
  }

  @POST
  @Path("{id}/resume")
  @Scope(Scopes.WEBHOOKS_WRITE)
  @Operation(
      operationId = "resumeWebhookEndpoint",
      summary = "Make a paused or disabled endpoint active")
  @Transactional
  public EndpointView resume(@PathParam("id") String id) {
    EndpointView endpoint =
        endpoints.change(caller.tenant(), id, EndpointChange.to(EndpointStatus.ACTIVE));
    audit.record("webhook_endpoint.resume", id);
    return endpoint;
  }

  @POST
  @Path("{id}/rotate-secret")
  @Scope(Scopes.WEBHOOKS_WRITE)
  @Operation(
      operationId = "rotateWebhookEndpointSecret",
      summary = "Replace an endpoint's secret, with an overlap")
  @Transactional
  public EndpointView rotateSecret(@PathParam("id") String id, Rotation rotation) {
    EndpointView endpoint = endpoints.rotateSecret(caller.tenant(), id, rotation.overlap());
    audit.record("webhook_endpoint.rotate_secret", id);
    return endpoint;
  }

  @DELETE
  @Path("{id}")
  @Scope(Scopes.WEBHOOKS_WRITE)
  @Operation(
      operationId = "deleteWebhookEndpoint",
      summary = "Delete an endpoint and cancel its pending deliveries")
  @Transactional
  public void delete(@PathParam("id") String id) {
    endpoints.delete(caller.tenant(), id);
    audit.record("webhook_endpoint.delete", id);
  }
}
