package dev.attestry.webhook.delivery;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The claims that this replica holds, and how many more an endpoint may get. Not thread-safe.
 *
 * <p>A tenant can name any number of per-session URLs on one hanging host, so endpoints are also
 * counted by pool: a tenant's registered endpoints are one, and its per-session URLs another.
 */
final class InFlight {
  /** The pool of the endpoint {@code p}, in SQL. */
  static final String POOL = "concat_ws('/', p.organization_id, p.livemode, p.url_hash IS NULL)";

  /** Past this many in a pool, each of its endpoints gets one request at a time. */
  static final int CROWDED = 1024;

  static final int POOL_FULL = 1536;

  /** Bounds memory and sockets, however many endpoints hang. */
  static final int FULL = 8192;

  private final int concurrency;
  private final Set<Claim> claims = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Map<String, Integer> byEndpoint = new HashMap<>();
  private final Map<String, Integer> byPool = new HashMap<>();

  InFlight(int concurrency) {
    this.concurrency = concurrency;
  }

  void add(Claim claim) {
    claims.add(claim);
    byEndpoint.merge(claim.endpointId(), 1, Integer::sum);
    byPool.merge(claim.pool(), 1, Integer::sum);
  }

  void remove(Claim claim) {
    claims.remove(claim);
    byEndpoint.computeIfPresent(claim.endpointId(), (id, open) -> open == 1 ? null : open - 1);
    byPool.computeIfPresent(claim.pool(), (pool, open) -> open == 1 ? null : open - 1);
  }

  List<Claim> claims() {
    return List.copyOf(claims);
  }

  /** Whether the endpoint is below its own share, which takes no look at the database. */
  boolean mayHaveRoom(String endpointId) {
    return byEndpoint.getOrDefault(endpointId, 0) < concurrency;
  }

  /** Takes each endpoint's pool, and leaves out the endpoints that have no room. */
  Map<String, Integer> room(Map<String, String> pools) {
    Map<String, Integer> room = new HashMap<>();
    Map<String, Integer> planned = new HashMap<>();
    int total = claims.size();
    for (Map.Entry<String, String> endpoint : pools.entrySet()) {
      int inPool =
          planned.getOrDefault(endpoint.getValue(), byPool.getOrDefault(endpoint.getValue(), 0));
      int free =
          (inPool < CROWDED ? concurrency : 1) - byEndpoint.getOrDefault(endpoint.getKey(), 0);
      if (free > 0 && inPool < POOL_FULL && total < FULL) {
        room.put(endpoint.getKey(), free);
        planned.put(endpoint.getValue(), inPool + free);
        total += free;
      }
    }
    return room;
  }
}
