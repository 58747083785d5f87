package dev.attestry.webhook.delivery;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The claims that this replica holds, and how many more an endpoint may get. Not thread-safe. */
final class InFlight {
  /** Past this many, each endpoint gets one request at a time, so that none is shut out. */
  static final int CROWDED = 1024;

  /** Bounds memory and sockets, however many endpoints hang. */
  static final int FULL = 8192;

  private final int concurrency;
  private final Set<Claim> claims = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Map<String, Integer> byEndpoint = new HashMap<>();

  InFlight(int concurrency) {
    this.concurrency = concurrency;
  }

  void add(Claim claim) {
    claims.add(claim);
    byEndpoint.merge(claim.endpointId(), 1, Integer::sum);
  }

  void remove(Claim claim) {
    claims.remove(claim);
    byEndpoint.computeIfPresent(claim.endpointId(), (id, open) -> open == 1 ? null : open - 1);
  }

  List<Claim> claims() {
    return List.copyOf(claims);
  }

  /** Leaves out the endpoints that have none. */
  Map<String, Integer> room(List<String> endpointIds) {
    Map<String, Integer> room = new HashMap<>();
    int planned = claims.size();
    for (String id : endpointIds) {
      int free = (planned < CROWDED ? concurrency : 1) - byEndpoint.getOrDefault(id, 0);
      if (free > 0 && planned < FULL) {
        room.put(id, free);
        planned += free;
      }
    }
    return room;
  }
}
