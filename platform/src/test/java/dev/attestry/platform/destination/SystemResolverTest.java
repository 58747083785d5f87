package dev.attestry.platform.destination;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.util.List;
import org.junit.jupiter.api.Test;

class SystemResolverTest {
  @Test
  void answersEachLookUp() {
    SystemResolver resolver = new SystemResolver();

    assertThat(List.of(resolver.resolve("127.0.0.1"), resolver.resolve("127.0.0.1")))
        .allSatisfy(
            answer ->
                assertThat(answer.join()).singleElement().matches(InetAddress::isLoopbackAddress));
  }
}
