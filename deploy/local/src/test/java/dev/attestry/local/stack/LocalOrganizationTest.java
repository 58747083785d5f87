package dev.attestry.local.stack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocalOrganizationTest {
  private final List<String> minted = new CopyOnWriteArrayList<>();
  @TempDir Path folder;
  private HttpServer api;
  private Remembered secrets;
  private LocalOrganization organization;

  @BeforeEach
  void start() throws IOException {
    api = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    api.createContext("/", this::answer);
    api.start();
    secrets = new Remembered(folder.resolve("secrets.env"));
    organization =
        new LocalOrganization(
            "http://127.0.0.1:" + api.getAddress().getPort(), "admin", secrets, line -> {});
  }

  @AfterEach
  void stop() {
    api.stop(0);
  }

  @Test
  void aRevokedKeyIsReplacedOnceAndTheOtherKept() {
    secrets.putAll(Map.of("TEST_KEY", "good", "LIVE_KEY", "revoked"));

    assertThat(organization.workingKey(false)).isEqualTo("good");
    assertThat(organization.workingKey(true)).isEqualTo("new");
    assertThat(organization.workingKey(true)).isEqualTo("new");
    assertThat(minted).containsExactly("{\"livemode\":true}");
  }

  @Test
  void anOutageCostsNoKey() {
    secrets.putAll(Map.of("TEST_KEY", "unlucky", "LIVE_KEY", "good"));

    assertThat(organization.workingKey(false)).isEqualTo("unlucky");
    assertThat(minted).isEmpty();
  }

  private void answer(HttpExchange exchange) throws IOException {
    int status =
        switch (exchange.getRequestHeaders().getFirst("Authorization")) {
          case "Bearer revoked" -> 401;
          case "Bearer unlucky" -> 503;
          default -> 200;
        };
    String body =
        switch (exchange.getRequestURI().toString()) {
          case "/v1/organizations?limit=100" ->
              "{'data': [{'id': 'org_2', 'name': 'other'}], 'next_cursor': 'org_2'}";
          case "/v1/organizations?limit=100&cursor=org_2" ->
              "{'data': [{'id': 'org_1', 'name': 'local'}]}";
          case "/v1/organizations/org_1/api-keys" -> {
            minted.add(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            yield "{'secret': 'new'}";
          }
          default -> "{}";
        };
    exchange.sendResponseHeaders(status, 0);
    exchange.getResponseBody().write(body.replace('\'', '"').getBytes(UTF_8));
    exchange.close();
  }
}
