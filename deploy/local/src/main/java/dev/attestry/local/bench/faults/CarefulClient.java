package dev.attestry.local.bench.faults;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.attestry.local.api.Reply;
import dev.attestry.local.process.LaunchException;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;

/**
 * Calls the API as the manual advises: every POST has an Idempotency-Key, and a request is repeated
 * until it has an answer that is no 5xx or 429. It notes each try that failed.
 */
final class CarefulClient {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Duration TIMEOUT = Duration.ofSeconds(40);
  private static final Duration PAUSE = Duration.ofSeconds(1);

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final String baseUrl;
  private final String key;
  private final List<Setback> setbacks = Collections.synchronizedList(new ArrayList<>());
  private final Set<HttpRequest> troubled =
      Collections.synchronizedSet(Collections.newSetFromMap(new IdentityHashMap<>()));

  CarefulClient(String baseUrl, String key) {
    this.baseUrl = baseUrl;
    this.key = key;
  }

  Reply get(String path) {
    return send("GET " + path, request(path), Set.of());
  }

  /** Every page of a list. */
  <T> List<T> list(String path, Function<JsonNode, T> reader) {
    String first = path + "?limit=100";
    List<T> all = new ArrayList<>();
    Reply page = get(first);
    page.json().path("data").forEach(item -> all.add(reader.apply(item)));
    while (page.json().hasNonNull("next_cursor")) {
      page = get(first + "&cursor=" + page.text("next_cursor"));
      page.json().path("data").forEach(item -> all.add(reader.apply(item)));
    }
    return all;
  }

  /**
   * @param expected codes of the problems that are an answer like any other
   */
  Reply post(String path, Map<String, ?> body, String... expected) {
    return send(
        "POST " + path,
        request(path)
            .header("Content-Type", "application/json")
            .header("Idempotency-Key", UUID.randomUUID().toString())
            .POST(BodyPublishers.ofString(JSON.valueToTree(body).toString())),
        Set.of(expected));
  }

  void put(String path, String csv) {
    send(
        "PUT " + path,
        request(path).header("Content-Type", "text/csv").PUT(BodyPublishers.ofString(csv)),
        Set.of());
  }

  void delete(String path) {
    send("DELETE " + path, request(path).DELETE(), Set.of());
  }

  void upload(String url, byte[] jpeg) {
    send(
        "PUT of a photo",
        HttpRequest.newBuilder(URI.create(url))
            .header("Content-Type", "image/jpeg")
            .PUT(BodyPublishers.ofByteArray(jpeg)),
        Set.of());
  }

  List<Setback> setbacks() {
    return List.copyOf(setbacks);
  }

  /** Whether no request is being repeated. */
  boolean isCalm() {
    return troubled.isEmpty();
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(baseUrl + path))
        .header("Authorization", "Bearer " + key);
  }

  private Reply send(String name, HttpRequest.Builder builder, Set<String> expected) {
    HttpRequest request = builder.timeout(TIMEOUT).build();
    long giveUpAt = System.nanoTime() + Scenario.PATIENCE.toNanos();
    try {
      while (System.nanoTime() - giveUpAt < 0) {
        Optional<Reply> reply = tryOnce(name, request, expected);
        if (reply.isPresent()) {
          return reply.get();
        }
        troubled.add(request);
        Thread.sleep(PAUSE.toMillis());
      }
      throw new LaunchException(
          name + " kept failing for " + Scenario.PATIENCE.toMinutes() + " minutes.");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new LaunchException(name + " was interrupted.", e);
    } finally {
      troubled.remove(request);
    }
  }

  private Optional<Reply> tryOnce(String name, HttpRequest request, Set<String> expected)
      throws InterruptedException {
    long sentAt = System.nanoTime();
    HttpResponse<String> response;
    try {
      response = http.send(request, BodyHandlers.ofString());
    } catch (IOException e) {
      setbacks.add(new Setback(name, 0, e.toString(), sentAt, System.nanoTime()));
      return Optional.empty();
    }
    int status = response.statusCode();
    Reply reply = Reply.parse(name, response.body());
    if (status >= 500) {
      setbacks.add(
          new Setback(
              name, status, reply.json().path("detail").asText(), sentAt, System.nanoTime()));
    }
    if (status >= 500 || status == 429) {
      return Optional.empty();
    }
    if (status >= 300 && !expected.contains(reply.json().path("code").asText())) {
      throw new LaunchException(reply.problem(status));
    }
    return Optional.of(reply);
  }
}
