package dev.attestry.webhook.eventlog;

import static java.util.Objects.requireNonNullElse;

import dev.attestry.platform.audit.AuditTrail;
import dev.attestry.platform.caller.Caller;
import dev.attestry.platform.caller.Scope;
import dev.attestry.platform.caller.Scopes;
import dev.attestry.platform.http.Filter;
import dev.attestry.platform.inbox.CatchUp;
import dev.attestry.platform.paging.Page;
import dev.attestry.platform.paging.PageRequest;
import dev.attestry.platform.topic.Topic;
import dev.attestry.webhook.endpoint.EventTypes;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/events")
@Tag(name = "Events")
public class EventResource {
  private static final Topic[] SOURCES = {Topic.SESSIONS, Topic.KYC, Topic.TOKENS, Topic.WEBHOOKS};
  private static final String PERSONAL =
      "Adds personal members to `data`. Needs `validations:read`.";

  private final EventLog log;
  private final Caller caller;
  private final CatchUp catchUp;
  private final AuditTrail audit;

  EventResource(EventLog log, Caller caller, CatchUp catchUp, AuditTrail audit) {
    this.log = log;
    this.caller = caller;
    this.catchUp = catchUp;
    this.audit = audit;
  }

  @GET
  @Scope(Scopes.EVENTS_READ)
  @Operation(operationId = "listEvents", summary = "List or poll events")
  public Page<EventView> list(
      @QueryParam("type") @Parameter(description = "A type, or its start followed by `*`.")
          @Nullable String type,
      @QueryParam("session_id") @Nullable String sessionId,
      @QueryParam("order")
          @Parameter(
              description =
                  "`asc` is for polling: it misses nothing, and always has a `next_cursor`.",
              schema =
                  @Schema(
                      type = SchemaType.STRING,
                      enumeration = {"desc", "asc"}))
          @Nullable String order,
      @QueryParam("include_personal_data")
          @Parameter(description = PERSONAL, schema = @Schema(type = SchemaType.BOOLEAN))
          @Nullable String personal,
      @BeanParam PageRequest page) {
    Disclosure disclosure = Disclosure.of(caller.credential(), personal);
    EventQuery query =
        new EventQuery(
            type == null ? null : EventTypes.matching("type", type),
            sessionId,
            requireNonNullElse(Filter.oneOf(EventOrder.class, "order", order), EventOrder.DESC));
    if (query.order() == EventOrder.ASC) {
      // What is late comes with a later poll.
      catchUp.tryWith(SOURCES);
    } else {
      catchUp.with(SOURCES);
    }
    Page<EventView> events = log.list(caller.tenant(), query, page, disclosure);
    if (disclosure.personalData()) {
      audit.recordEach(
          "event.read_personal_data", events.data().stream().map(EventView::id).toList());
    } else if (!events.data().isEmpty()) {
      audit.record("event.list", sessionId);
    }
    return events;
  }

  @GET
  @Path("{id}")
  @Scope(Scopes.EVENTS_READ)
  @Operation(operationId = "getEvent", summary = "Read an event")
  public EventView get(
      @PathParam("id") String id,
      @QueryParam("include_personal_data")
          @Parameter(description = PERSONAL, schema = @Schema(type = SchemaType.BOOLEAN))
          @Nullable String personal) {
    Disclosure disclosure = Disclosure.of(caller.credential(), personal);
    catchUp.with(SOURCES);
    EventView event = log.get(caller.tenant(), id, disclosure);
    // Also without personal members, since an event holds the partner's metadata.
    audit.record(disclosure.personalData() ? "event.read_personal_data" : "event.read", id);
    return event;
  }
}
