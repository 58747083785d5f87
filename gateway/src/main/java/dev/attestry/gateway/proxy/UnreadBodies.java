package dev.attestry.gateway.proxy;

import dev.attestry.gateway.routing.GatewaySettings;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;

/**
 * Drops what is left of a body once its request has been answered. Many clients read nothing until
 * they have sent everything, and would see a reset in place of the refusal (RFC 9112, 9.6).
 */
@Singleton
final class UnreadBodies {
  private static final int BEFORE_ANY_REFUSAL = 1100;

  private final Duration patience;

  UnreadBodies(GatewaySettings settings) {
    patience = settings.drainTimeout();
  }

  void register(@Observes Filters filters) {
    filters.register(
        context -> {
          var unused = context.addEndHandler().onSuccess(answered -> drain(context));
          context.next();
        },
        BEFORE_ANY_REFUSAL);
  }

  private void drain(RoutingContext context) {
    HttpServerRequest request = context.request();
    if (request.isEnded()) {
      return;
    }
    long timer = context.vertx().setTimer(patience.toMillis(), id -> cutOff(request));
    request.handler(null).endHandler(end -> context.vertx().cancelTimer(timer)).resume();
  }

  private static void cutOff(HttpServerRequest request) {
    if (!request.isEnded()) {
      var unused = request.connection().close();
    }
  }
}
