package dev.attestry.webhook.egress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.attestry.platform.destination.BadDestinationException;
import dev.attestry.platform.destination.Destination;
import dev.attestry.platform.destination.DestinationPolicy;
import java.net.InetAddress;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The policy only judges: nothing here opens a connection. */
class DestinationPolicyTest {
  private final FakeResolver dns =
      new FakeResolver()
          .knows("public.test", "11.0.0.1")
          .knows("in_house", "10.1.0.1")
          .knows("mixed.test", "10.2.0.1", "11.0.0.1", "::1");
  private final DestinationPolicy strict = new DestinationPolicy(List.of(), dns);
  private final DestinationPolicy lenient =
      new DestinationPolicy(List.of("10.1.0.0/16", "::1/128"), dns);

  @ParameterizedTest
  @CsvSource({
    "hooks.test/path, start with https",
    "ftp://hooks.test/, start with https",
    "https:///path, start with https",
    "https://a b/, not a URL",
    "https://user:pw@hooks.test/, user name",
    "https://hooks.test:0/, port from",
    "https://hooks.test:65536/, port from",
    "https://hooks..test/, valid host",
    "https://bücher.test/, valid host",
    "https://%31%32%37.0.0.1/, valid host",
    "https://[fe80::1%25eth0]/, valid host",
    "https://2130706433/, four decimal",
    "https://0x7f000001/, four decimal",
    "https://0177.0.0.1/, four decimal",
    "https://127.1/, four decimal",
    "https://127.0.0.1./, four decimal",
    "https://1.2.3.256/, four decimal",
    "https://127.0.0.1/, public address",
    "https://LOCALHOST./, public address",
    "https://app.localhost/, public address",
    "https://[::1]/, public address",
    "https://[::ffff:127.0.0.1]/, public address",
    "https://[::ffff:7f00:1]/, public address",
    "http://public.test/, use https",
    "http://11.0.0.1/, use https"
  })
  void plainlyBadUrlIsRefusedWithItsCause(String url, String cause) {
    assertThatThrownBy(() -> strict.check(url))
        .isInstanceOf(BadDestinationException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://not-yet.test",
        "HTTPS://11.0.0.1:8443/a?b=c",
        "https://[2a00::1]/",
        "http://10.1.2.3/",
        "http://in_house:8080/",
        "http://localhost:9/"
      })
  void publicHttpsAndAllowedRangesPass(String url) {
    assertThatCode(() -> lenient.check(url)).doesNotThrowAnyException();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "http://public.test/",
        "http://unknown.test/",
        "http://10.2.0.1/",
        "https://10.2.0.1/"
      })
  void allowingARangeOpensNothingElse(String url) {
    assertThatThrownBy(() -> lenient.check(url)).isInstanceOf(BadDestinationException.class);
  }

  @Test
  void onlyPermittedAddressesOfANameAreOffered() {
    assertThat(strict.addresses(Destination.parse("https://mixed.test/")).join())
        .extracting(InetAddress::getHostAddress)
        .containsExactly("11.0.0.1");
  }

  @Test
  void requestTargetIsAsciiAndHasNoFragment() {
    assertThat(Destination.parse("https://Hooks.test/é?q=%0d#part"))
        .isEqualTo(new Destination(true, "hooks.test", 443, "/%C3%A9?q=%0d"));
  }

  @Test
  void badRangeNamesTheSetting() {
    assertThatThrownBy(() -> new DestinationPolicy(List.of("nearby"), dns))
        .hasMessageContaining("ATTESTRY_WEBHOOKS_ALLOWED_RANGES");
  }
}
