package dev.attestry.gateway.health;

import dev.attestry.platform.problem.Problem;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.regex.Pattern;

/** Of the framework's routes under /q, the public origin has only the health probes. */
@Singleton
final class OnlyProbes {
  /** After the filter that gives the request its id. */
  private static final int PRIORITY = 950;

  private static final Pattern FRAMEWORK = Pattern.compile("/q(/.*)?");
  private static final Pattern PROBE = Pattern.compile("/q/health/(live|ready|started)");

  void register(@Observes Filters filters) {
    filters.register(OnlyProbes::admit, PRIORITY);
  }

  private static void admit(RoutingContext context) {
    HttpServerRequest request = context.request();
    if (FRAMEWORK.matcher(context.normalizedPath()).matches()
        && !PROBE.matcher(request.path()).matches()) {
      new Problem(
              404,
              "not_found",
              "There is no route " + request.method() + " " + request.path() + ".")
          .send(context.response());
    } else {
      context.next();
    }
  }
}
