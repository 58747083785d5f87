package dev.attestry.gateway.limit;

import dev.attestry.platform.caller.ApiKeys;
import dev.attestry.platform.caller.Authentication;
import dev.attestry.platform.problem.Problem;
import dev.attestry.platform.ratelimit.RateLimits;
import io.quarkus.runtime.Startup;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/**
 * One budget for each secret key across all services. It refuses nothing but an exhausted budget:
 * each service authenticates and limits for itself, so whatever cannot be counted here goes on.
 */
@Singleton
@Startup
public final class SharedRateLimit {
  private static final Logger LOG = Logger.getLogger(SharedRateLimit.class);
  private static final Duration PATIENCE = Duration.ofMillis(500);
  private static final Duration REST_AFTER_FAILURE = Duration.ofSeconds(3);
  private static final int THREADS = 8;

  private final ApiKeys keys;
  private final RateLimits limits;
  private final Clock clock;
  private final WorkerExecutor workers;
  private volatile Instant restsUntil = Instant.MIN;

  SharedRateLimit(ApiKeys keys, RateLimits limits, Clock clock, Vertx vertx) {
    this.keys = keys;
    this.limits = limits;
    this.clock = clock;
    // Threads of its own, so that a database that hangs holds up nothing else.
    workers = vertx.createSharedWorkerExecutor("rate-limit", THREADS);
  }

  /** Counts the request and sets {@code X-RateLimit-*}. Fails only with the 429 problem. */
  public Future<Void> spend(HttpServerRequest request, String clientAddress) {
    Optional<String> secret = Authentication.secretOf(request).filter(ApiKeys::isWellFormed);
    if (secret.isEmpty() || isResting()) {
      return Future.succeededFuture();
    }
    // Not the response's own headers: a count that comes too late must not touch the answer.
    MultiMap headers = MultiMap.caseInsensitiveMultiMap();
    return workers
        .executeBlocking(() -> count(secret.get(), clientAddress, headers), false)
        .timeout(PATIENCE.toMillis(), TimeUnit.MILLISECONDS)
        .transform(
            counted -> {
              if (counted.failed()) {
                rest(counted.cause());
                return Future.succeededFuture();
              }
              request.response().headers().addAll(headers);
              return counted
                  .result()
                  .map(Future::<Void>failedFuture)
                  .orElseGet(Future::succeededFuture);
            });
  }

  private Optional<Problem> count(String secret, String clientAddress, MultiMap headers) {
    if (isResting()) {
      return Optional.empty();
    }
    try {
      keys.authenticateIfKnown(secret, clientAddress)
          .ifPresent(key -> limits.spend(key.id(), headers::set));
      return Optional.empty();
    } catch (Problem refusal) {
      return Optional.of(refusal).filter(problem -> problem.status() == 429);
    }
  }

  private boolean isResting() {
    return clock.instant().isBefore(restsUntil);
  }

  private void rest(Throwable fault) {
    if (!isResting()) {
      restsUntil = clock.instant().plus(REST_AFTER_FAILURE);
      LOG.warnf(
          "Only the services limit keys for the next %d s: %s",
          REST_AFTER_FAILURE.toSeconds(), fault);
    }
  }
}
