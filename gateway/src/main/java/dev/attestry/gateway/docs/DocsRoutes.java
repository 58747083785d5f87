package dev.attestry.gateway.docs;

import dev.attestry.platform.problem.Problems;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Route;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;

/** The API reference: the merged document, and the static page that shows it. */
@Singleton
final class DocsRoutes {
  private final ApiDocument document;

  DocsRoutes(ApiDocument document) {
    this.document = document;
  }

  void register(@Observes Router router) {
    readable(router.route("/openapi.json")).handler(context -> sendDocument(context.response()));
    readable(router.routeWithRegex("/")).handler(context -> context.redirect("/docs"));
    readable(router.routeWithRegex("/docs")).handler(context -> context.reroute("/docs/"));
  }

  private static Route readable(Route route) {
    return route.method(HttpMethod.GET).method(HttpMethod.HEAD);
  }

  private void sendDocument(HttpServerResponse response) {
    document
        .json()
        .onSuccess(
            json ->
                response
                    .putHeader("Content-Type", MediaType.APPLICATION_JSON)
                    .end(Buffer.buffer(json)))
        .onFailure(fault -> Problems.of(fault).send(response));
  }
}
