package dev.attestry.platform.problem;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Leaves no failure without a problem document. */
final class ProblemMappers {

  @ServerExceptionMapper
  Response problem(Problem problem, RoutingContext context) {
    return problem.toResponse(context.response());
  }

  @ServerExceptionMapper
  Response framework(WebApplicationException fault, RoutingContext context) {
    int status = fault.getResponse().getStatus();
    String route = context.request().method() + " " + context.request().path();
    Problem problem =
        switch (status) {
          case 404 -> new Problem(404, "not_found", "There is no route " + route + ".");
          case 405 -> new Problem(405, "method_not_allowed", route + " is not supported.");
          default ->
              status < 500
                  ? new Problem(status, "bad_request", "The request's headers cannot be read.")
                  : Problems.of(fault);
        };
    return problem.toResponse(context.response());
  }

  @ServerExceptionMapper
  Response unexpected(Throwable fault, RoutingContext context) {
    return Problems.of(fault).toResponse(context.response());
  }
}
