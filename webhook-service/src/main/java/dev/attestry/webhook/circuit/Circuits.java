package dev.attestry.webhook.circuit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.attestry.platform.json.Json;
import dev.attestry.platform.sql.Sql;
import dev.attestry.webhook.settings.WebhookSettings;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The circuits that all replicas share. Whoever changes one holds its endpoint's lock. */
@Singleton
public final class Circuits {
  private static final String SAVE =
      """
      INSERT INTO endpoint_circuit (endpoint_id, organization_id, livemode, failing_since,
                                    last_failure_at, failures, back_off, probe_at, probe_id)
      SELECT p.id, p.organization_id, p.livemode, c.*
      FROM json_each(?::json) AS changed
      JOIN endpoint p ON p.id = changed.key
      CROSS JOIN json_to_record(changed.value) AS c (
        failing_since timestamptz, last_failure_at timestamptz, failures integer,
        back_off integer, probe_at timestamptz, probe_id text)
      ON CONFLICT (endpoint_id) DO UPDATE SET
        failing_since = excluded.failing_since, last_failure_at = excluded.last_failure_at,
        failures = excluded.failures, back_off = excluded.back_off,
        probe_at = excluded.probe_at, probe_id = excluded.probe_id
      """;

  private final Sql sql;
  private final Breaker breaker;

  Circuits(Sql sql, WebhookSettings settings) {
    this.sql = sql;
    breaker =
        new Breaker(settings.circuitFailures(), settings.probeDelays(), settings.disableAfter());
  }

  public EndpointHealth health(String endpointId) {
    Circuit circuit = load(Set.of(endpointId)).get(endpointId);
    if (circuit == null) {
      return EndpointHealth.HEALTHY;
    }
    return new EndpointHealth(
        circuit.probeAt() == null ? CircuitState.CLOSED : CircuitState.OPEN,
        circuit.failingSince());
  }

  /** Those of the endpoints whose last attempt failed. */
  public Set<String> failing(Set<String> endpointIds) {
    return load(endpointIds).keySet();
  }

  /** Takes verdicts oldest first, and returns the endpoints that have failed for too long. */
  public List<String> apply(List<Verdict> verdicts) {
    Map<String, Circuit> circuits =
        load(verdicts.stream().map(Verdict::endpointId).collect(Collectors.toSet()));
    Set<String> recovered = new HashSet<>(circuits.keySet());
    for (Verdict verdict : verdicts) {
      circuits.compute(verdict.endpointId(), (id, before) -> breaker.after(before, verdict));
    }
    recovered.removeAll(circuits.keySet());
    if (!recovered.isEmpty()) {
      close(recovered);
    }
    if (!circuits.isEmpty()) {
      sql.update(SAVE, new String(Json.write(circuits), UTF_8));
    }
    return circuits.entrySet().stream()
        .filter(each -> breaker.givesUp(each.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Allows no other probe until this one is recorded or its lease ends. */
  public void probing(String endpointId, String deliveryId, Instant leaseEnd) {
    sql.update(
        "UPDATE endpoint_circuit SET probe_id = ?, probe_at = ? WHERE endpoint_id = ?",
        deliveryId,
        leaseEnd,
        endpointId);
  }

  public void close(Set<String> endpointIds) {
    sql.update(
        "DELETE FROM endpoint_circuit WHERE endpoint_id = ANY (?)",
        (Object) endpointIds.toArray(String[]::new));
  }

  private Map<String, Circuit> load(Set<String> endpointIds) {
    Map<String, Circuit> circuits = new HashMap<>();
    sql.list(
            "SELECT * FROM endpoint_circuit WHERE endpoint_id = ANY (?)",
            row -> Map.entry(row.getString("endpoint_id"), read(row)),
            (Object) endpointIds.toArray(String[]::new))
        .forEach(each -> circuits.put(each.getKey(), each.getValue()));
    return circuits;
  }

  private static Circuit read(ResultSet row) throws SQLException {
    Timestamp probeAt = row.getTimestamp("probe_at");
    return new Circuit(
        row.getTimestamp("failing_since").toInstant(),
        row.getTimestamp("last_failure_at").toInstant(),
        row.getInt("failures"),
        row.getInt("back_off"),
        probeAt == null ? null : probeAt.toInstant(),
        row.getString("probe_id"));
  }
}
