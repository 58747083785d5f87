package dev.attestry.gateway.docs;

import dev.attestry.platform.problem.Problems;
import dev.attestry.platform.settings.PlatformSettings;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Route;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;

/** The API reference: the OpenAPI and AsyncAPI documents, the agents' guide and the page. */
@Singleton
final class DocsRoutes {
  private static final String NOTHING_FROM_ELSEWHERE =
      "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'";

  private final ApiDocument document;
  private final String events;
  private final String guide;

  DocsRoutes(ApiDocument document, PlatformSettings settings) {
    this.document = document;
    guide = AgentGuide.text(settings);
    events = EventDocument.yaml(settings.topics().prefix());
  }

  void register(@Observes Router router) {
    readable(router.route("/openapi.json")).handler(context -> sendDocument(context.response()));
    readable(router.route("/asyncapi.yaml"))
        .handler(
            context ->
                context.response().putHeader("Content-Type", "application/yaml").end(events));
    readable(router.route("/llms.txt"))
        .handler(
            context ->
                context
                    .response()
                    .putHeader("Content-Type", "text/plain; charset=utf-8")
                    .end(guide));
    readable(router.routeWithRegex("/")).handler(context -> context.redirect("/docs"));
    readable(router.routeWithRegex("/docs")).handler(context -> context.reroute("/docs/"));
    readable(router.route("/docs/*")).handler(DocsRoutes::confine);
  }

  private static void confine(RoutingContext context) {
    context
        .response()
        .putHeader("Content-Security-Policy", NOTHING_FROM_ELSEWHERE)
        .putHeader("X-Content-Type-Options", "nosniff");
    context.next();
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
