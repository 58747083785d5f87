package dev.attestry.platform.http;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpConnection;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Closes kept connections as soon as a replica begins to stop. Quarkus closes only those that are
 * used again, and a request on any other could arrive just as the server goes.
 */
@Singleton
final class IdleConnections {
  private static final int BEFORE_ALL_ROUTES = 1100;

  /** The requests under way on each. Weak keys, so that a closed connection is forgotten. */
  private final Cache<HttpConnection, AtomicInteger> connections =
      Caffeine.newBuilder().weakKeys().build();

  void register(@Observes Filters filters) {
    filters.register(this::count, BEFORE_ALL_ROUTES);
  }

  void close(@Observes ShutdownDelayInitiatedEvent event) {
    connections
        .asMap()
        .forEach(
            (connection, requests) -> {
              if (requests.get() == 0) {
                var unused = connection.close();
              }
            });
  }

  private void count(RoutingContext context) {
    AtomicInteger requests =
        connections.get(context.request().connection(), first -> new AtomicInteger());
    requests.incrementAndGet();
    var unused = context.addEndHandler().onComplete(answered -> requests.decrementAndGet());
    context.next();
  }
}
