package dev.attestry.local.api;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.attestry.local.process.LaunchException;
import dev.attestry.local.process.Ports;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** A partner's webhook endpoint, on loopback. */
public final class WebhookReceiver implements AutoCloseable {
  private static final Duration DECISION_LIMIT = Duration.ofMinutes(2);

  private final BlockingQueue<Delivery> deliveries = new LinkedBlockingQueue<>();
  private final HttpServer server;

  public WebhookReceiver() {
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.createContext("/", this::receive);
    server.start();
  }

  public String url() {
    return "http://" + Ports.LOOPBACK + ":" + server.getAddress().getPort() + "/webhooks";
  }

  /** The webhook that decides the session. Others that arrive before it are dropped. */
  public Delivery awaitDecision(String sessionId) {
    long deadline = System.nanoTime() + DECISION_LIMIT.toNanos();
    try {
      while (true) {
        Delivery next = deliveries.poll(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        if (next == null) {
          throw new LaunchException(
              "No decision on %s arrived within %d minutes. See the logs of kyc-service and"
                      .formatted(sessionId, DECISION_LIMIT.toMinutes())
                  + " webhook-service.");
        }
        if (next.decides(sessionId)) {
          return next;
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new LaunchException("Interrupted while waiting for a webhook.", e);
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private void receive(HttpExchange exchange) throws IOException {
    try (exchange) {
      String body = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
      long arrived = System.nanoTime();
      var headers = new HashMap<String, List<String>>();
      exchange
          .getRequestHeaders()
          .forEach((name, values) -> headers.put(name.toLowerCase(Locale.ROOT), values));
      exchange.sendResponseHeaders(204, -1);
      deliveries.add(new Delivery(headers, body, arrived));
    }
  }
}
