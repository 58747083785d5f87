package dev.attestry.platform.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClientAddressTest {
  private final AddressRanges proxies = AddressRanges.of(List.of("10.0.0.0/8", "::1"));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "198.51.100.7 | 203.0.113.1 | 198.51.100.7",
        "10.0.0.1 | 203.0.113.1 | 203.0.113.1",
        "10.0.0.1 | 192.0.2.9, 203.0.113.1, 10.0.0.2 | 203.0.113.1",
        "0:0:0:0:0:0:0:1 | 2001:db8::1 | 2001:db8::1",
        "::ffff:10.1.2.3 | 203.0.113.1 | 203.0.113.1",
        "10.0.0.1 | 192.0.2.9, unknown | unknown"
      })
  void forwardedAddressCountsOnlyFromAProxy(String peer, String forwarded, String expected) {
    assertThat(ClientAddress.resolve(proxies, peer, List.of(forwarded))).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "*",
        "10.*",
        "1.2.3",
        "localhost",
        "1.2.3.4/33",
        "1-2.0.0.0",
        "/8",
        "16909060"
      })
  void looseNotationIsNoRange(String entry) {
    assertThatThrownBy(() -> AddressRanges.of(List.of(entry)))
        .hasMessageContaining("not an IP address");
  }
}
