package dev.attestry.gateway.proxy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.attestry.platform.problem.Problem;
import io.quarkus.test.common.http.TestHTTPResource;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.util.Scanner;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MalformedRequestTest {
  @TestHTTPResource URI gateway;

  @Test
  void upgradeToHttp2IsDeclinedAndTheBodyAskedFor() throws IOException {
    try (Socket socket = new Socket(gateway.getHost(), gateway.getPort())) {
      socket.setSoTimeout(30_000);
      String head =
          """
          PUT /v1/uploads/a HTTP/1.1
          Host: a
          Connection: Upgrade, HTTP2-Settings
          Upgrade: h2c
          HTTP2-Settings: AAMAAABk
          Content-Length: 5
          Expect: 100-continue

          """;
      socket.getOutputStream().write(head.replace("\n", "\r\n").getBytes(UTF_8));

      assertThat(new Scanner(socket.getInputStream(), UTF_8).nextLine())
          .isEqualTo("HTTP/1.1 100 Continue");
    }
  }

  @Test
  void unreadableHostIsAProblem() throws IOException {
    try (Socket socket = new Socket(gateway.getHost(), gateway.getPort())) {
      socket.setSoTimeout(30_000);
      String head = "GET /v1/sessions HTTP/1.1\r\nConnection: close\r\nHost: a b:c\r\n\r\n";
      socket.getOutputStream().write(head.getBytes(UTF_8));

      assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
          .startsWith("HTTP/1.1 400")
          .contains(Problem.MEDIA_TYPE, "bad_request", "X-Request-Id");
    }
  }
}
