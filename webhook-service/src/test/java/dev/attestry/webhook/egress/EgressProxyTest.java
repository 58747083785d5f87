package dev.attestry.webhook.egress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpsExchange;
import dev.attestry.platform.destination.DestinationPolicy;
import dev.attestry.platform.settings.BadSettingException;
import dev.attestry.webhook.fixture.Receiver;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClientOptions;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.net.ssl.ExtendedSSLSession;
import javax.net.ssl.SNIHostName;
import javax.net.ssl.SNIServerName;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EgressProxyTest {
  private static final List<String> LOOPBACK = List.of("127.0.0.0/8", "::1/128");
  private static final String CREDENTIALS = "egress:p%40ss+";
  private static SelfSigned certificate;

  @AutoClose private final Vertx vertx = Vertx.vertx();
  @AutoClose private Receiver receiver;
  private LoopbackProxy proxy;
  private final FakeResolver dns =
      new FakeResolver().knows("hooks.test", "127.0.0.1").knows("other.test", "::1");

  @BeforeAll
  static void makeCertificate(@TempDir Path folder) throws Exception {
    certificate = SelfSigned.forName("hooks.test", folder);
  }

  @BeforeEach
  void start() throws Exception {
    receiver = certificate.receiver();
    proxy = new LoopbackProxy(vertx, "egress:p@ss+", receiver.port());
  }

  @Test
  void tunnelGoesToTheJudgedAddressUnderTheUrlsName() throws Exception {
    List<SNIServerName> names = new CopyOnWriteArrayList<>();
    receiver.answers(
        exchange -> {
          names.addAll(
              ((ExtendedSSLSession) ((HttpsExchange) exchange).getSSLSession())
                  .getRequestedServerNames());
          exchange.sendResponseHeaders(204, -1);
        });

    assertThat(post("https://hooks.test", CREDENTIALS, LOOPBACK))
        .isEqualTo(new Outcome.Answered(204, null, ""));

    assertThat(proxy.asked).containsExactly("CONNECT 127.0.0.1:" + receiver.port());
    assertThat(names).containsExactly(new SNIHostName("hooks.test"));
    assertThat(receiver.received().get(0).header("host"))
        .isEqualTo("hooks.test:" + receiver.port());
    assertThat(receiver.received().get(0).headers()).doesNotContainKey("proxy-authorization");
  }

  @Test
  void certificateForAnotherNameIsRefused() throws Exception {
    assertThat(post("https://other.test", CREDENTIALS, LOOPBACK))
        .isEqualTo(new Outcome.Unanswered(Failure.TLS_FAILED));
    assertThat(proxy.asked).containsExactly("CONNECT [::1]:" + receiver.port());
  }

  @Test
  void plainHttpIsForwardedToTheJudgedAddress() throws Exception {
    assertThat(post("http://hooks.test", CREDENTIALS, LOOPBACK))
        .isEqualTo(new Outcome.Answered(200, null, "hooks.test:" + receiver.port()));
    assertThat(proxy.asked).containsExactly("POST http://127.0.0.1:" + receiver.port() + "/");
  }

  @Test
  void forbiddenAddressIsNeverAskedFor() throws Exception {
    assertThat(post("https://hooks.test", CREDENTIALS, List.of()))
        .isEqualTo(new Outcome.Unanswered(Failure.DESTINATION_NOT_ALLOWED));
    assertThat(proxy.asked).isEmpty();
  }

  @Test
  void refusedTunnelIsNamedAndNotBypassed() throws Exception {
    assertThat(post("https://hooks.test", "egress:wrong", LOOPBACK))
        .isEqualTo(new Outcome.Unanswered(Failure.PROXY_FAILED));
    assertThat(receiver.received()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "proxy.test:3128",
        "http://proxy.test",
        "http://proxy.test:70000",
        "http://a:hidden%@proxy.test:1"
      })
  void malformedSettingIsRefusedUnquoted(String setting) {
    assertThatThrownBy(() -> EgressProxy.parse(setting))
        .isInstanceOf(BadSettingException.class)
        .hasMessageNotContaining("proxy.test");
  }

  private Outcome post(String origin, String credentials, List<String> ranges) throws Exception {
    HttpClientOptions options =
        new HttpClientOptions()
            .setTrustOptions(certificate.trust())
            .setProxyOptions(
                EgressProxy.parse("http://" + credentials + "@127.0.0.1:" + proxy.port));
    return new Sender(vertx, options, new DestinationPolicy(ranges, dns), Duration.ofMinutes(1))
        .post(origin + ":" + receiver.port(), Map.of(), new byte[] {1})
        .get();
  }
}
