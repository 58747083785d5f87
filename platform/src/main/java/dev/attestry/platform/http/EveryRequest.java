package dev.attestry.platform.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.attestry.platform.id.Ids;
import dev.attestry.platform.problem.Problem;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import java.net.URLDecoder;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jboss.logging.MDC;

/** Gives every request an id, and turns away an address that no route could read safely. */
public final class EveryRequest {
  public static final String ID_HEADER = "X-Request-Id";

  private static final Pattern CALLERS_ID = Pattern.compile("[A-Za-z0-9._:-]{1,128}");
  private static final int BEFORE_ALL_ROUTES = 1000;

  void register(@Observes Filters filters) {
    filters.register(EveryRequest::admit, BEFORE_ALL_ROUTES);
  }

  private static void admit(RoutingContext context) {
    String given = context.request().getHeader(ID_HEADER);
    String id = given != null && CALLERS_ID.matcher(given).matches() ? given : Ids.next("req");
    context.request().headers().set(ID_HEADER, id);
    context.response().putHeader(ID_HEADER, id);
    MDC.put("request_id", id);
    faultOf(context.request().uri())
        .ifPresentOrElse(
            fault -> new Problem(400, "malformed_url", fault).send(context.response()),
            context::next);
  }

  private static Optional<String> faultOf(String uri) {
    try {
      return URLDecoder.decode(uri, UTF_8).indexOf('\0') < 0
          ? Optional.empty()
          : Optional.of("The URL contains a NUL character.");
    } catch (IllegalArgumentException e) {
      return Optional.of("The URL has a % that is not followed by two hexadecimal digits.");
    }
  }
}
