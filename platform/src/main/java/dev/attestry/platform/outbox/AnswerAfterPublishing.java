package dev.attestry.platform.outbox;

import io.quarkus.arc.Arc;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/**
 * Holds the answer to a write until the broker has its events, for a bounded time, so that the
 * caller's next request to another service can catch up with them.
 */
@ApplicationScoped
class AnswerAfterPublishing {
  private static final String TICKET = "attestry.outbox.ticket";

  private final Relay relay;
  private final CurrentVertxRequest request;

  AnswerAfterPublishing(Relay relay, CurrentVertxRequest request) {
    this.relay = relay;
    this.request = request;
  }

  /** Does nothing outside an HTTP request. */
  void awaits(long ticket) {
    if (Arc.container().requestContext().isActive() && request.getCurrent() != null) {
      request.getCurrent().put(TICKET, ticket);
    }
  }

  @ServerResponseFilter
  void hold(RoutingContext context) {
    Long ticket = context.get(TICKET);
    if (ticket == null) {
      return;
    }
    try {
      relay.awaitPublished(ticket);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
