package dev.attestry.webhook.egress;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.net.httpserver.HttpExchange;
import dev.attestry.platform.destination.DestinationPolicy;
import dev.attestry.webhook.fixture.Received;
import dev.attestry.webhook.fixture.Receiver;
import io.netty.util.NetUtil;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClientOptions;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every address in here is a loopback socket that the test itself holds. */
class SenderTest {
  private static final List<String> LOOPBACK = List.of("127.0.0.0/8", "::1/128");
  private static final Duration PATIENT = Duration.ofMinutes(5);
  private static final Outcome NO_CONTENT = new Outcome.Answered(204, null, "");

  @AutoClose private final Vertx vertx = Vertx.vertx();
  @AutoClose private final Receiver receiver = new Receiver();
  private final FakeResolver dns = new FakeResolver().knows("hooks.test", "127.0.0.1");
  private final Sender sender = sender(LOOPBACK, PATIENT, new HttpClientOptions());

  @Test
  void connectsToTheJudgedAddressUnderTheUrlsName() throws Exception {
    assertThat(post(sender, "http://hooks.test:" + receiver.port() + "/in?token=a%20b"))
        .isEqualTo(NO_CONTENT);

    Received request = receiver.received().get(0);
    assertThat(request.header("host")).isEqualTo("hooks.test:" + receiver.port());
    assertThat(request.target()).isEqualTo("/in?token=a%20b");
  }

  @Test
  void connectionIsUsedAgain() throws Exception {
    post(sender, receiver.url());
    post(sender, receiver.url());

    assertThat(receiver.received().stream().map(Received::clientPort).distinct()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://hooks.test",
        "http://hooks.test",
        "https://127.0.0.1",
        "https://[::ffff:7f00:1]",
        "https://2130706433"
      })
  void loopbackIsNotCalledUnlessAllowed(String origin) throws Exception {
    Sender strict = sender(List.of(), PATIENT, new HttpClientOptions());

    assertThat(post(strict, origin + ":" + receiver.port()))
        .isEqualTo(unanswered(Failure.DESTINATION_NOT_ALLOWED));
    assertThat(receiver.received()).isEmpty();
  }

  @Test
  void nameThatMovesToAForbiddenAddressIsJudgedAgain() throws Exception {
    try (Receiver allowed = ipv6Receiver(receiver.port())) {
      Sender onlyIpv6 = sender(List.of("::1/128"), PATIENT, new HttpClientOptions());
      String url = "http://moving.test:" + allowed.port();
      dns.knows("moving.test", "127.0.0.1", "::1");
      assertThat(post(onlyIpv6, url)).isEqualTo(NO_CONTENT);

      dns.knows("moving.test", "127.0.0.1");

      assertThat(post(onlyIpv6, url)).isEqualTo(unanswered(Failure.DESTINATION_NOT_ALLOWED));
      assertThat(receiver.received()).isEmpty();
    }
  }

  @Test
  void localhostReachesAnIpv4Receiver() throws Exception {
    assertThat(post(sender, "http://localhost:" + receiver.port())).isEqualTo(NO_CONTENT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"localhost", "[::1]"})
  void localhostReachesAnIpv6Receiver(String host) throws Exception {
    try (Socket deaf = boundButNotListening();
        Receiver ipv6 = ipv6Receiver(deaf.getLocalPort())) {
      assertThat(post(sender, "http://" + host + ":" + ipv6.port())).isEqualTo(NO_CONTENT);
      assertThat(ipv6.received().get(0).header("host")).isEqualTo(host + ":" + ipv6.port());
    }
  }

  @Test
  void refusedConnectionIsNamed() throws Exception {
    try (Socket deaf = boundButNotListening()) {
      assertThat(post(sender, "http://127.0.0.1:" + deaf.getLocalPort()))
          .isEqualTo(unanswered(Failure.CONNECTION_FAILED));
    }
  }

  @Test
  void connectionClosedWithoutAnAnswerIsAFailure() throws Exception {
    receiver.answers(HttpExchange::close);

    assertThat(post(sender, receiver.url())).isEqualTo(unanswered(Failure.CONNECTION_FAILED));
  }

  @Test
  void certificateMustBeTrustedAndForTheUrlsName(@TempDir Path folder) throws Exception {
    SelfSigned certificate = SelfSigned.forName("hooks.test", folder);
    Sender trusting =
        sender(LOOPBACK, PATIENT, new HttpClientOptions().setTrustOptions(certificate.trust()));
    dns.knows("other.test", "127.0.0.1");
    try (Receiver tls = certificate.receiver()) {
      assertThat(post(trusting, "https://hooks.test:" + tls.port())).isEqualTo(NO_CONTENT);
      assertThat(post(trusting, "https://other.test:" + tls.port()))
          .isEqualTo(unanswered(Failure.TLS_FAILED));
      assertThat(post(sender, "https://hooks.test:" + tls.port()))
          .isEqualTo(unanswered(Failure.TLS_FAILED));
    }
  }

  @Test
  void silentReceiverTimesOut() throws Exception {
    receiver.answers(Receiver.after(new CountDownLatch(1), Receiver.status(204)));

    assertThat(
            post(sender(LOOPBACK, Duration.ofSeconds(3), new HttpClientOptions()), receiver.url()))
        .isEqualTo(unanswered(Failure.TIMEOUT));
  }

  @Test
  void silentNameServerTimesOut() throws Exception {
    DestinationPolicy policy = new DestinationPolicy(LOOPBACK, name -> new CompletableFuture<>());
    Sender hasty = new Sender(vertx, new HttpClientOptions(), policy, Duration.ofMillis(100));

    assertThat(post(hasty, "https://hooks.test")).isEqualTo(unanswered(Failure.TIMEOUT));
  }

  @Test
  void endlessBodyIsCutOffAndItsStatusCounts() throws Exception {
    CountDownLatch hungUp = new CountDownLatch(1);
    receiver.answers(
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          try {
            while (true) {
              exchange.getResponseBody().write("x".repeat(1000).getBytes(UTF_8));
            }
          } catch (IOException e) {
            hungUp.countDown();
          }
        });

    assertThat(post(sender, receiver.url()))
        .isEqualTo(new Outcome.Answered(200, null, "x".repeat(Exchange.KEPT_BYTES)));
    assertThat(hungUp.await(1, TimeUnit.MINUTES)).isTrue();
  }

  @Test
  void redirectIsNotFollowed() throws Exception {
    receiver.answers(Receiver.status(303, "Location", receiver.url() + "/elsewhere"));

    assertThat(post(sender, receiver.url())).isEqualTo(new Outcome.Answered(303, null, ""));
    assertThat(receiver.received()).hasSize(1);
  }

  private Sender sender(List<String> ranges, Duration timeout, HttpClientOptions options) {
    return new Sender(vertx, options, new DestinationPolicy(ranges, dns), timeout);
  }

  private static Outcome post(Sender sender, String url) throws Exception {
    return sender.post(url, Map.of(), "{}".getBytes(UTF_8)).get(1, TimeUnit.MINUTES);
  }

  private static Outcome unanswered(Failure failure) {
    return new Outcome.Unanswered(failure);
  }

  private static Socket boundButNotListening() throws IOException {
    Socket socket = new Socket();
    socket.bind(new InetSocketAddress(NetUtil.LOCALHOST4, 0));
    return socket;
  }

  private static Receiver ipv6Receiver(int port) throws IOException {
    assumeTrue(NetworkInterface.getByInetAddress(NetUtil.LOCALHOST6) != null, "No IPv6");
    return new Receiver(Receiver.bound("::1", port));
  }
}
