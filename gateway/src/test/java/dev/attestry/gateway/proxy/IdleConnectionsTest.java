package dev.attestry.gateway.proxy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

@QuarkusTest
class IdleConnectionsTest {
  @Inject Event<ShutdownDelayInitiatedEvent> stopping;

  @Test
  void keptConnectionIsClosedAfterItsWholeAnswerOnceTheReplicaBeginsToStop() throws Exception {
    try (Socket kept = new Socket(InetAddress.getLoopbackAddress(), RestAssured.port)) {
      kept.getOutputStream()
          .write("GET /llms.txt HTTP/1.1\r\nHost: localhost\r\n\r\n".getBytes(UTF_8));
      assertThat(kept.getInputStream().read()).isEqualTo('H');
      CompletableFuture<String> rest = CompletableFuture.supplyAsync(() -> untilClosed(kept));

      await()
          .until(
              () -> {
                stopping.fire(new ShutdownDelayInitiatedEvent());
                return rest.isDone();
              });

      assertThat(rest.get()).endsWith("as a page\n");
    }
  }

  private static String untilClosed(Socket socket) {
    try {
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
