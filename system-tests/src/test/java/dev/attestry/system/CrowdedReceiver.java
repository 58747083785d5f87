package dev.attestry.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.standardwebhooks.Webhook;
import com.standardwebhooks.exceptions.EmptyWebhookSecretException;
import com.standardwebhooks.exceptions.WebhookVerificationException;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpHeaders;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * An endpoint for validations that answers nobody until so many requests are open at once. It keeps
 * what the standardwebhooks library verifies, in the order of arrival.
 */
final class CrowdedReceiver implements AutoCloseable {
  /** Under the sender's timeout, so that holding a request causes no retry. */
  private static final int HOLD_SECONDS = 10;

  final String endpointId;

  private final ObjectMapper json = new ObjectMapper();
  private final List<JsonNode> verified = new CopyOnWriteArrayList<>();
  private final AtomicInteger requests = new AtomicInteger();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final CountDownLatch crowd;
  private final HttpServer server;
  private final String secret;
  private volatile boolean gaveUp;

  CrowdedReceiver(Partner partner, Map<String, ?> options, int crowdSize) throws IOException {
    crowd = new CountDownLatch(crowdSize);
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    Map<String, Object> request = new HashMap<>(options);
    request.put("url", "http://localhost:" + server.getAddress().getPort() + "/hooks");
    request.put("events", List.of("kyc.validation_*"));
    JsonPath endpoint = partner.post("/v1/webhook-endpoints", request, 201);
    endpointId = endpoint.get("id");
    secret = endpoint.get("secret");
    server.createContext("/hooks", this::receive);
    server.setExecutor(threads);
    server.start();
  }

  int requests() {
    return requests.get();
  }

  boolean wasCrowded() {
    return crowd.getCount() == 0 && !gaveUp;
  }

  List<String> types(String session) {
    return verified.stream()
        .filter(event -> event.at("/data/session_id").asText().equals(session))
        .map(event -> event.get("type").asText())
        .toList();
  }

  private void receive(HttpExchange exchange) throws IOException {
    try (exchange) {
      requests.incrementAndGet();
      String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
      new Webhook(secret)
          .verify(body, HttpHeaders.of(exchange.getRequestHeaders(), (name, value) -> true));
      verified.add(json.readTree(body));
      crowd.countDown();
      if (!crowd.await(HOLD_SECONDS, TimeUnit.SECONDS)) {
        gaveUp = true;
      }
      exchange.sendResponseHeaders(204, -1);
    } catch (WebhookVerificationException | EmptyWebhookSecretException e) {
      throw new IOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
