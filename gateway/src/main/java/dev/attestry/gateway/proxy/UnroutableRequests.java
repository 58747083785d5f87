package dev.attestry.gateway.proxy;

import dev.attestry.platform.http.EveryRequest;
import dev.attestry.platform.id.Ids;
import dev.attestry.platform.problem.Problem;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Words as a problem what the router refuses before any filter has run, such as a bad Host. */
@Singleton
final class UnroutableRequests {
  void register(@Observes Router router) {
    router.route().order(Integer.MIN_VALUE).failureHandler(UnroutableRequests::refuse);
  }

  private static void refuse(RoutingContext context) {
    if (context.statusCode() != 400 || context.response().headWritten()) {
      context.next();
      return;
    }
    context.response().putHeader(EveryRequest.ID_HEADER, Ids.next("req"));
    new Problem(
            400, "bad_request", "The request's URL or Host header is missing or cannot be read.")
        .send(context.response());
  }
}
