package dev.attestry.token.party;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

@QuarkusTest
class KeySetFetcherTest {
  @Inject KeySetFetcher fetcher;

  @Test
  void addressThatWebhooksMayNotGoToIsNotCalled() throws IOException {
    AtomicInteger calls = new AtomicInteger();
    HttpServer site =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    site.createContext("/", exchange -> calls.incrementAndGet());
    site.start();
    try {
      for (String scheme : List.of("http", "https")) {
        String url = scheme + "://localhost:" + site.getAddress().getPort() + "/jwks.json";

        assertThatThrownBy(() -> fetcher.check("jwks_url", url))
            .hasMessageContaining("ATTESTRY_WEBHOOKS_ALLOWED_RANGES");
        assertThatThrownBy(() -> fetcher.fetch(url)).hasMessageContaining("is not called");
      }
      assertThat(calls).hasValue(0);
    } finally {
      site.stop(0);
    }
  }
}
