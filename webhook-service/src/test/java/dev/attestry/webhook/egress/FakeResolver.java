package dev.attestry.webhook.egress;

import dev.attestry.platform.destination.Resolver;
import io.netty.util.NetUtil;
import io.quarkus.test.Mock;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Knows only what a test tells it. It also replaces the service's resolver, so no test asks DNS.
 */
@Mock
@Singleton
final class FakeResolver implements Resolver {
  private final Map<String, List<InetAddress>> names = new ConcurrentHashMap<>();

  FakeResolver knows(String name, String... addresses) {
    names.put(
        name, Stream.of(addresses).map(NetUtil::createInetAddressFromIpAddressString).toList());
    return this;
  }

  @Override
  public CompletableFuture<List<InetAddress>> resolve(String name) {
    return names.containsKey(name)
        ? CompletableFuture.completedFuture(names.get(name))
        : CompletableFuture.failedFuture(new UnknownHostException(name));
  }
}
