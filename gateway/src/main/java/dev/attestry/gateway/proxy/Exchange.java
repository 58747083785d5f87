package dev.attestry.gateway.proxy;

import dev.attestry.gateway.routing.Connections;
import dev.attestry.gateway.routing.Service;
import dev.attestry.platform.caller.Authentication;
import dev.attestry.platform.problem.Problem;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import io.vertx.httpproxy.Body;
import io.vertx.httpproxy.ProxyRequest;
import io.vertx.httpproxy.ProxyResponse;
import java.time.Duration;
import java.util.Set;
import java.util.function.Function;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * One request's way to its service, and the answer's way back. Runs on the request's event loop.
 */
final class Exchange {
  private static final Logger LOG = Logger.getLogger(Exchange.class);
  private static final Set<HttpMethod> IDEMPOTENT =
      Set.of(
          HttpMethod.GET, HttpMethod.HEAD, HttpMethod.OPTIONS, HttpMethod.PUT, HttpMethod.DELETE);

  private final RoutingContext context;
  private final HttpServerRequest request;
  private final Service service;
  private final Connections connections;
  private final String clientAddress;
  private final Promise<ProxyResponse> answer = Promise.promise();
  private @Nullable HttpClientRequest upstream;
  private boolean sent;

  Exchange(RoutingContext context, Service service, String clientAddress, Connections connections) {
    this.context = context;
    this.service = service;
    this.connections = connections;
    this.clientAddress = clientAddress;
    request = context.request();
  }

  /** Serves one attempt: a late failure of its body would reset a second attempt's connection. */
  private ProxyRequest outgoing() {
    ProxyRequest outgoing = ProxyRequest.reverseProxy(request);
    outgoing.setURI(request.path() + (request.query() == null ? "" : "?" + request.query()));
    // The gateway has already said 100 Continue.
    outgoing
        .headers()
        .remove(HttpHeaders.EXPECT)
        .remove(Authentication.TOOL_CALL)
        .set("X-Forwarded-For", clientAddress);
    return outgoing;
  }

  /** Fails with the problem to answer, unless the answer has already begun. */
  Future<Void> run(Duration idleTimeout) {
    var stall = new StallTimer(context.vertx(), idleTimeout, request::bytesRead, this::giveUp);
    (RequestBody.isShort(request) ? RequestBody.whole(request).compose(this::sendWhole) : stream())
        .onSuccess(answer::tryComplete)
        // A turn later, when a caller that hung up shows as such and the service is not blamed.
        .onFailure(
            fault -> context.vertx().runOnContext(later -> answer.tryFail(unavailable(fault))));
    return answer
        .future()
        .andThen(head -> stall.cancel())
        .onFailure(fault -> hangUp())
        .compose(this::relay);
  }

  private Future<ProxyResponse> stream() {
    var unused =
        context
            .addEndHandler()
            .onComplete(
                answered -> {
                  // The service answered early, and will never get the rest of this request.
                  if (!request.isEnded()) {
                    hangUp();
                  }
                });
    // Made now, because it holds the body back until there is a connection.
    ProxyRequest outgoing = outgoing();
    return connections.pooled(service).compose(connection -> send(outgoing, connection));
  }

  /** A pooled connection may have died unnoticed, so what is safe to repeat gets a second try. */
  private Future<ProxyResponse> sendWhole(Buffer body) {
    Function<HttpClientRequest, Future<ProxyResponse>> attempt =
        connection -> {
          ProxyRequest outgoing = outgoing().setBody(Body.body(body));
          // Making it paused the request, which does not count as ended while it is paused.
          request.resume();
          return send(outgoing, connection);
        };
    return connections
        .pooled(service)
        .compose(
            connection ->
                attempt
                    .apply(connection)
                    .recover(
                        fault ->
                            mayRepeat()
                                ? connections.fresh(service).compose(attempt)
                                : Future.failedFuture(fault)));
  }

  private boolean mayRepeat() {
    return isWanted() && isSafeToRepeat();
  }

  /** Any other request may have taken effect before its connection broke (RFC 9110, 9.2.2). */
  private boolean isSafeToRepeat() {
    return IDEMPOTENT.contains(request.method()) || request.headers().contains("Idempotency-Key");
  }

  private boolean isWanted() {
    return !answer.future().isComplete() && !context.response().closed();
  }

  private Future<ProxyResponse> send(ProxyRequest outgoing, HttpClientRequest connection) {
    upstream = connection;
    // Without a handler, the client logs as an error each fault that the future also reports.
    connection.exceptionHandler(fault -> LOG.debugf("%s: %s", service.label(), fault));
    if (!isWanted()) {
      hangUp();
      return Future.failedFuture("The caller is gone");
    }
    sent = true;
    return outgoing.send(connection);
  }

  private Future<Void> relay(ProxyResponse response) {
    MultiMap headers =
        response.headers().remove(HttpHeaders.CONNECTION).remove(HttpHeaders.KEEP_ALIVE);
    // The request id and the rate limit are the gateway's to state.
    context.response().headers().names().forEach(headers::remove);
    return response.send();
  }

  private void giveUp() {
    boolean waitsForClient = !request.isEnded() && (upstream == null || !upstream.writeQueueFull());
    answer.tryFail(
        waitsForClient
            ? new Problem(408, "request_timeout", "The request's body stopped arriving.")
            : timedOut());
  }

  private Problem timedOut() {
    String cause = service.label() + " did not answer in time.";
    return sent && !isSafeToRepeat()
        ? outcomeUnknown(504, cause)
        : new Problem(504, "service_timeout", cause).withHeader("Retry-After", "5");
  }

  private Problem unavailable(Throwable fault) {
    if (isWanted()) {
      LOG.warnf("%s did not answer: %s", service.label(), fault);
    }
    return sent && !isSafeToRepeat()
        ? outcomeUnknown(502, "The connection to " + service.label() + " broke.")
        : Problem.unavailable(service.label() + " is not available. Try again.");
  }

  /** Has no Retry-After, on which clients repeat a request unasked. */
  private static Problem outcomeUnknown(int status, String cause) {
    return new Problem(
        status,
        "outcome_unknown",
        cause
            + " The request may have taken effect, so check before you repeat it."
            + " A POST with an Idempotency-Key is always safe to repeat.");
  }

  private void hangUp() {
    if (upstream != null) {
      var unused = upstream.connection().close();
    }
  }
}
