package dev.attestry.webhook.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.attestry.platform.json.Json;
import dev.attestry.platform.sealing.Sealer;
import dev.attestry.platform.sql.Sql;
import dev.attestry.webhook.circuit.Circuits;
import dev.attestry.webhook.egress.Failure;
import dev.attestry.webhook.egress.Outcome;
import dev.attestry.webhook.endpoint.Subscriptions;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes a batch of results to the queue and the log. Recording one twice changes nothing. */
@Singleton
final class AttemptRecorder {
  private static final String RECORD =
      """
      WITH result AS (
        SELECT * FROM json_to_recordset(?::json) AS r (
          delivery_id text, lease integer, number integer, status text, started_at timestamptz,
          duration_ms bigint, response_status integer, error text, sealed_response text,
          next_attempt_at timestamptz)
      ), ended AS (
        DELETE FROM delivery_queue q USING result r
        WHERE q.delivery_id = r.delivery_id AND q.lease = r.lease AND q.attempts < r.number
          AND r.next_attempt_at IS NULL
        RETURNING r.*
      ), postponed AS (
        UPDATE delivery_queue q
        SET due_at = r.next_attempt_at, attempts = r.number, lease = q.lease + 1, leased = false
        FROM result r
        WHERE q.delivery_id = r.delivery_id AND q.lease = r.lease AND q.attempts < r.number
          AND r.next_attempt_at IS NOT NULL
        RETURNING r.*
      ), counted AS (
        UPDATE delivery d
        SET status = r.status, attempts = r.number, last_response_status = r.response_status,
            next_attempt_at = r.next_attempt_at
        FROM (TABLE ended UNION ALL TABLE postponed) r
        WHERE d.id = r.delivery_id
        RETURNING r.*, d.organization_id, d.livemode, d.session_id, d.identity_id
      )
      INSERT INTO delivery_attempt (
        delivery_id, number, organization_id, livemode, session_id, identity_id, started_at,
        duration_ms, response_status, error, sealed_response, next_attempt_at)
      SELECT delivery_id, number, organization_id, livemode, session_id, identity_id, started_at,
             duration_ms, response_status, error, decode(sealed_response, 'base64'), next_attempt_at
      FROM counted
      """;

  private final Subscriptions subscriptions;
  private final Circuits circuits;
  private final EndpointLocks locks;
  private final Lanes lanes;
  private final Sealer sealer;
  private final Sql sql;

  AttemptRecorder(
      Subscriptions subscriptions,
      Circuits circuits,
      EndpointLocks locks,
      Lanes lanes,
      Sealer sealer,
      Sql sql) {
    this.subscriptions = subscriptions;
    this.circuits = circuits;
    this.locks = locks;
    this.lanes = lanes;
    this.sealer = sealer;
    this.sql = sql;
  }

  /** The columns of {@code result} above. */
  record Result(
      String deliveryId,
      int lease,
      int number,
      DeliveryStatus status,
      Instant startedAt,
      long durationMs,
      @Nullable Integer responseStatus,
      @Nullable Failure error,
      @Nullable String sealedResponse,
      @Nullable Instant nextAttemptAt) {}

  void record(List<Attempt> attempts) {
    // First, so that whoever sees the 410 in the log also sees the endpoint disabled.
    attempts.stream().filter(Attempt::gone).map(Attempt::claim).forEach(this::disableEndpoint);
    Set<String> shared = withSharedState(attempts);
    if (shared.isEmpty()) {
      write(attempts);
    } else {
      QuarkusTransaction.requiringNew()
          .call(() -> writeInTurn(attempts, shared))
          .forEach(subscriptions::failing);
    }
  }

  /** The endpoints whose circuit or order these attempts change. */
  private Set<String> withSharedState(List<Attempt> attempts) {
    Set<String> endpointIds =
        new HashSet<>(
            circuits.failing(
                attempts.stream()
                    .map(attempt -> attempt.claim().endpointId())
                    .collect(Collectors.toSet())));
    for (Attempt attempt : attempts) {
      if (attempt.status() != DeliveryStatus.SUCCEEDED || attempt.claim().lane() != null) {
        endpointIds.add(attempt.claim().endpointId());
      }
    }
    return endpointIds;
  }

  /** Returns the endpoints that have failed for too long. */
  private List<String> writeInTurn(List<Attempt> attempts, Set<String> endpointIds) {
    locks.take(endpointIds);
    write(attempts);
    lanes.advance(
        attempts.stream().map(Attempt::claim).map(Claim::lane).filter(Objects::nonNull).toList());
    return circuits.apply(
        attempts.stream()
            .map(Attempt::verdict)
            .filter(verdict -> endpointIds.contains(verdict.endpointId()))
            .toList());
  }

  private void write(List<Attempt> attempts) {
    sql.update(RECORD, new String(Json.write(attempts.stream().map(this::result).toList()), UTF_8));
  }

  private void disableEndpoint(Claim claim) {
    subscriptions.gone(claim.endpointId(), claim.target().get().url());
  }

  private Result result(Attempt attempt) {
    Claim claim = attempt.claim();
    Outcome.Answered answer = attempt.outcome() instanceof Outcome.Answered given ? given : null;
    return new Result(
        claim.deliveryId(),
        claim.lease(),
        claim.attempt(),
        attempt.status(),
        attempt.startedAt(),
        Duration.between(attempt.startedAt(), attempt.endedAt()).toMillis(),
        answer == null ? null : answer.status(),
        attempt.outcome() instanceof Outcome.Unanswered none ? none.failure() : null,
        answer == null || answer.bodyStart().isEmpty() ? null : sealed(claim, answer.bodyStart()),
        attempt.nextAttemptAt());
  }

  private String sealed(Claim claim, String response) {
    return Base64.getEncoder()
        .encodeToString(sealer.seal(claim.deliveryId(), response.getBytes(UTF_8)));
  }
}
