package dev.attestry.gateway.proxy;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.common.http.TestHTTPResource;
import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
@Timeout(60)
class StreamingTest {
  private static final byte[] FILE = new byte[20 << 20];

  @TestHTTPResource URI gateway;

  @ParameterizedTest
  @EnumSource(HttpClient.Version.class)
  void bodiesArriveWholeWithOrWithoutALength(HttpClient.Version version) throws Exception {
    HttpClient client = HttpClient.newBuilder().version(version).build();
    for (BodyPublisher body :
        List.of(
            BodyPublishers.ofByteArray(FILE),
            BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(FILE)))) {
      HttpResponse<String> answer = send(client, to("/v1/uploads/a").PUT(body));

      assertThat(answer.version()).isEqualTo(HttpClient.Version.HTTP_1_1);
      assertThat(answer.body()).contains("\"bytes\":" + FILE.length);
    }
    assertThat(send(client, to("/v1/uploads/a").POST(BodyPublishers.ofString("{}"))).body())
        .contains("\"bytes\":2,");
    assertThat(send(client, to("/v1/uploads/empty").DELETE()).statusCode()).isEqualTo(204);
  }

  @ParameterizedTest
  @EnumSource(HttpClient.Version.class)
  void earlyRefusalArrivesAndTheConnectionServesOn(HttpClient.Version version) throws Exception {
    HttpClient client = HttpClient.newBuilder().version(version).build();
    for (int i = 0; i < 3; i++) {
      assertThat(send(client, to("/v1/uploads/a")).statusCode()).isEqualTo(200);
      assertThat(
              send(client, to("/v1/uploads/refuse").PUT(BodyPublishers.ofByteArray(FILE))).body())
          .contains("payload_too_large");
    }
  }

  @Test
  void clientThatAsksToContinueMay() throws Exception {
    HttpClient client = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    assertThat(
            send(
                    client,
                    to("/v1/uploads/a").expectContinue(true).PUT(BodyPublishers.ofByteArray(FILE)))
                .body())
        .contains("\"bytes\":" + FILE.length);
  }

  @ParameterizedTest
  @CsvSource({"/v1/uploads/refuse,413", "/v1/uploads/silent,504", "/v1/nothing,404"})
  void clientThatReadsOnlyAfterSendingGetsTheRefusal(String path, String status)
      throws IOException {
    try (Socket socket = startPut(path, FILE.length)) {
      socket.getOutputStream().write(FILE);

      assertThat(statusOf(socket)).isEqualTo(status);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"/v1/uploads/refuse", "/v1/nothing"})
  void endlessBodyIsCutOff(String path) throws IOException {
    try (Socket socket = startPut(path, Long.MAX_VALUE)) {
      assertThatThrownBy(
              () -> {
                while (!Thread.interrupted()) {
                  socket.getOutputStream().write(FILE);
                }
              })
          .isInstanceOf(IOException.class);
    }
  }

  @Test
  void stalledUploadsBlockNobodyAndAreToldSo() throws IOException {
    List<Socket> uploads = new ArrayList<>();
    for (int i = 0; i < 50; i++) {
      Socket upload = startPut("/v1/uploads/a", FILE.length);
      upload.getOutputStream().write(1);
      uploads.add(upload);
    }

    given().get("/v1/validations").then().statusCode(200);
    for (Socket upload : uploads) {
      try (upload) {
        assertThat(statusOf(upload)).isEqualTo("408");
      }
    }
  }

  private HttpRequest.Builder to(String path) {
    return HttpRequest.newBuilder(gateway.resolve(path));
  }

  private static HttpResponse<String> send(HttpClient client, HttpRequest.Builder request)
      throws Exception {
    return client.send(request.build(), BodyHandlers.ofString());
  }

  private Socket startPut(String path, long length) throws IOException {
    Socket socket = new Socket(gateway.getHost(), gateway.getPort());
    socket.setSoTimeout(30_000);
    String head =
        "PUT " + path + " HTTP/1.1\r\nHost: a\r\nConnection: close\r\nContent-Length: " + length;
    socket.getOutputStream().write((head + "\r\n\r\n").getBytes(UTF_8));
    return socket;
  }

  private static String statusOf(Socket socket) throws IOException {
    return new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9);
  }
}
