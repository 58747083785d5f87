package dev.attestry.webhook.delivery;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The claims that this replica holds, and how many more an endpoint may get. Not thread-safe. */
final class InFlight {
  /** Past this many, each endpoint gets one request at a time, so that none is ever shut out. */
  static final int CROWDED = 1024;

  private final int concurrency;
  private final Set<Claim> claims = new HashSet<>();

  InFlight(int concurrency) {
    this.concurrency = concurrency;
  }

  void add(Claim claim) {
    claims.add(claim);
  }

  void remove(Claim claim) {
    claims.remove(claim);
  }

  List<Claim> claims() {
    return List.copyOf(claims);
  }

  int limitPerEndpoint() {
    return claims.size() < CROWDED ? concurrency : 1;
  }

  Map<String, Long> countByEndpoint() {
    return claims.stream().collect(Collectors.groupingBy(Claim::endpointId, Collectors.counting()));
  }
}
