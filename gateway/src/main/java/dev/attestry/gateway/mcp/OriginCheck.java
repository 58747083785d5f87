package dev.attestry.gateway.mcp;

import dev.attestry.platform.http.Origins;
import dev.attestry.platform.problem.Problem;
import dev.attestry.platform.settings.BadSettingException;
import dev.attestry.platform.settings.PlatformSettings;
import io.quarkus.runtime.Startup;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Turns away other sites' pages, which is also what stops DNS rebinding. Other clients send no
 * Origin.
 */
@Singleton
@Startup
final class OriginCheck {
  /** After the filter that gives the request its id. */
  private static final int PRIORITY = 940;

  private final Set<String> allowed = new HashSet<>();

  OriginCheck(McpSettings settings, PlatformSettings platform) {
    Origins.of(platform.url("")).ifPresent(allowed::add);
    for (String origin : settings.allowedOrigins().orElse(List.of())) {
      allowed.add(
          Origins.parse(origin)
              .orElseThrow(
                  () ->
                      new BadSettingException(
                          "attestry.mcp.allowed-origins",
                          "must be origins such as https://chat.example")));
    }
  }

  void register(@Observes Filters filters) {
    filters.register(this::admit, PRIORITY);
  }

  private void admit(RoutingContext context) {
    String origin = context.request().getHeader("Origin");
    if (origin == null || !context.normalizedPath().startsWith(McpResource.PATH)) {
      context.next();
      return;
    }
    HttpServerResponse response = context.response();
    if (Origins.parse(origin).filter(allowed::contains).isEmpty()) {
      new Problem(
              403,
              "origin_not_allowed",
              "The request's Origin is not in ATTESTRY_MCP_ALLOWED_ORIGINS.")
          .send(response);
      return;
    }
    response
        .putHeader("Access-Control-Allow-Origin", origin)
        .putHeader("Access-Control-Expose-Headers", "WWW-Authenticate, Retry-After")
        .putHeader("Vary", "Origin");
    if (context.request().method().equals(HttpMethod.OPTIONS)) {
      var unused =
          response
              .putHeader(
                  "Access-Control-Allow-Headers",
                  "Authorization, Content-Type, MCP-Protocol-Version, X-API-Key")
              .setStatusCode(204)
              .end();
    } else {
      context.next();
    }
  }
}
