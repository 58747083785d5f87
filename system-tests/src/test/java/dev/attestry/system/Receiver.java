package dev.attestry.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.standardwebhooks.Webhook;
import com.standardwebhooks.exceptions.EmptyWebhookSecretException;
import com.standardwebhooks.exceptions.WebhookVerificationException;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpHeaders;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.awaitility.Awaitility;

/**
 * A partner's webhook endpoint on loopback. It keeps only what the standardwebhooks library
 * verifies.
 */
final class Receiver implements AutoCloseable {
  /** How many more requests are answered with the failure status. */
  final AtomicInteger failures = new AtomicInteger();

  volatile int failureStatus = 500;

  record Request(Map<String, List<String>> headers, JsonNode body) {}

  final List<Request> requests = new CopyOnWriteArrayList<>();
  final String endpointId;
  final String url;

  private final ObjectMapper json = new ObjectMapper();
  private final Map<String, CompletableFuture<JsonNode>> firsts = new ConcurrentHashMap<>();
  private final HttpServer server;
  private final String secret;

  Receiver(Partner partner, boolean personalData, String... filters) {
    this(
        url ->
            partner.post(
                "/v1/webhook-endpoints",
                Map.of(
                    "url", url, "events", List.of(filters), "include_personal_data", personalData),
                201));
  }

  /** Not registered: its URL is for sessions' {@code webhook_url}. */
  static Receiver forSessions(Partner partner) {
    return new Receiver(url -> partner.post("/v1/webhook-secret", Map.of(), 200));
  }

  private Receiver(Function<String, JsonPath> register) {
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    url = "http://localhost:" + server.getAddress().getPort() + "/hooks";
    JsonPath endpoint = register.apply(url);
    endpointId = endpoint.get("id");
    secret = endpoint.get("secret");
    server.createContext("/hooks", this::receive);
    server.start();
  }

  /** The data of the session's first event of the type, the moment that it arrives. */
  JsonNode await(String session, String type) {
    return first(session, type)
        .copy()
        .orTimeout(Stack.PATIENCE.toSeconds(), TimeUnit.SECONDS)
        .join()
        .get("data");
  }

  /** The session's events whose type starts so, by their sequence. */
  List<JsonNode> events(String session, String prefix) {
    return requests.stream()
        .map(Request::body)
        .filter(event -> event.at("/data/session_id").asText().equals(session))
        .filter(event -> event.get("type").asText().startsWith(prefix))
        .sorted(Comparator.comparing(event -> event.get("sequence").asLong()))
        .toList();
  }

  void awaitValidationEvents(String session, String... types) {
    Awaitility.await()
        .atMost(Stack.PATIENCE)
        .untilAsserted(
            () ->
                assertThat(events(session, "kyc.validation_"))
                    .extracting(event -> event.get("type").asText().replace("kyc.validation_", ""))
                    .containsExactly(types));
  }

  private CompletableFuture<JsonNode> first(String session, String type) {
    return firsts.computeIfAbsent(session + " " + type, key -> new CompletableFuture<>());
  }

  private void receive(HttpExchange exchange) throws IOException {
    try (exchange) {
      String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
      if (failures.getAndDecrement() > 0) {
        exchange.sendResponseHeaders(failureStatus, -1);
        return;
      }
      new Webhook(secret)
          .verify(body, HttpHeaders.of(exchange.getRequestHeaders(), (name, value) -> true));
      JsonNode event = json.readTree(body);
      requests.add(new Request(exchange.getRequestHeaders(), event));
      first(event.at("/data/session_id").asText(), event.get("type").asText()).complete(event);
      exchange.sendResponseHeaders(204, -1);
    } catch (WebhookVerificationException | EmptyWebhookSecretException e) {
      throw new IOException(e);
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
