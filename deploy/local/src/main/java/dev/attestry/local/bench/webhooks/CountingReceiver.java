package dev.attestry.local.bench.webhooks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.standardwebhooks.Webhook;
import com.standardwebhooks.exceptions.EmptyWebhookSecretException;
import com.standardwebhooks.exceptions.WebhookVerificationException;
import dev.attestry.local.process.Ports;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.http.HttpServerRequest;
import java.net.http.HttpHeaders;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** All the endpoints, on one event loop on loopback. It does as little as a receiver can. */
final class CountingReceiver implements AutoCloseable {
  /** Prime, so that the sample covers every endpoint. */
  private static final int VERIFY_EVERY = 101;

  private final Vertx vertx = Vertx.vertx();
  private final Map<Integer, String> secrets = new ConcurrentHashMap<>();
  private final Set<Integer> hanging = ConcurrentHashMap.newKeySet();
  private final AtomicInteger unanswered = new AtomicInteger();
  private final int port;
  private volatile Arrivals arrivals;

  CountingReceiver(Arrivals arrivals) {
    this.arrivals = arrivals;
    port =
        vertx
            .createHttpServer(new HttpServerOptions().setHttp2ClearTextEnabled(false))
            .requestHandler(this::receive)
            .listen(0, Ports.LOOPBACK)
            .toCompletionStage()
            .toCompletableFuture()
            .join()
            .actualPort();
  }

  String url(int endpoint) {
    return "http://" + Ports.LOOPBACK + ":" + port + "/hooks/" + endpoint;
  }

  void expect(int endpoint, String secret) {
    secrets.put(endpoint, secret);
  }

  void countIn(Arrivals next) {
    arrivals = next;
  }

  /** From now on the endpoint takes requests and never answers. */
  void hang(int endpoint) {
    hanging.add(endpoint);
  }

  int unanswered() {
    return unanswered.get();
  }

  private void receive(HttpServerRequest request) {
    int serial = Serials.of(request.getHeader("webhook-id"));
    if (hanging.contains(Serials.endpoint(serial))) {
      unanswered.incrementAndGet();
    } else if (serial % VERIFY_EVERY == 0) {
      request.bodyHandler(
          body -> {
            arrivals.signature(verifies(request, serial, body.toString(UTF_8)));
            accept(request, serial);
          });
    } else {
      request.endHandler(end -> accept(request, serial));
    }
  }

  private void accept(HttpServerRequest request, int serial) {
    arrivals.add(serial, System.nanoTime());
    request.response().setStatusCode(204).end();
  }

  private boolean verifies(HttpServerRequest request, int serial, String body) {
    Map<String, List<String>> headers = new HashMap<>();
    request.headers().forEach((name, value) -> headers.put(name, List.of(value)));
    try {
      new Webhook(requireNonNull(secrets.get(Serials.endpoint(serial))))
          .verify(body, HttpHeaders.of(headers, (name, value) -> true));
      return true;
    } catch (WebhookVerificationException | EmptyWebhookSecretException e) {
      return false;
    }
  }

  @Override
  public void close() {
    vertx.close().toCompletionStage().toCompletableFuture().join();
  }
}
