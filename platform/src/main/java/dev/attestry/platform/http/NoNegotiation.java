package dev.attestry.platform.http;

import io.vertx.core.http.HttpServerRequest;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * Routes answer JSON whatever is asked for (RFC 9110, 12.5.1), and recognise a body by its content.
 * Left to negotiate, the framework answers {@code text/html} with a record's toString, and fails on
 * a header that it cannot parse.
 */
final class NoNegotiation {
  @ServerRequestFilter(preMatching = true)
  void ignoreMediaTypes(HttpServerRequest request) {
    request.headers().remove("Accept").remove("Content-Type");
  }
}
