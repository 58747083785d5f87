package dev.attestry.webhook.delivery;

import dev.attestry.platform.sql.AfterCommit;
import dev.attestry.platform.sql.SqlFailure;
import dev.attestry.platform.work.Deadline;
import dev.attestry.platform.work.Worker;
import dev.attestry.webhook.endpoint.EndpointEnabled;
import dev.attestry.webhook.settings.WebhookSettings;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/**
 * The delivery loop: record what has finished, claim what is due, send it. One thread does the
 * database work in batches and never waits for a receiver. A commit, a finished attempt or the
 * timer for the next retry wakes it.
 */
@Singleton
public final class Dispatcher {
  private static final Logger LOG = Logger.getLogger(Dispatcher.class);

  /** Only finds what another replica queued and did not get to. */
  private static final Duration SWEEP = Duration.ofSeconds(1);

  private static final Duration TIME_TO_FINISH = Duration.ofSeconds(3);

  private final DeliveryQueue queue;
  private final Courier courier;
  private final AttemptRecorder recorder;
  private final AfterCommit afterCommit;
  private final Vertx vertx;
  private final Clock clock;
  private final InFlight inFlight;
  private final Worker worker = new Worker("webhook-dispatcher", SWEEP, this::step);
  private final BlockingQueue<Attempt> finished = new LinkedBlockingQueue<>();
  private final List<Attempt> unrecorded = new ArrayList<>();
  private long timer = -1;

  Dispatcher(
      DeliveryQueue queue,
      Courier courier,
      AttemptRecorder recorder,
      AfterCommit afterCommit,
      Vertx vertx,
      Clock clock,
      WebhookSettings settings) {
    this.queue = queue;
    this.courier = courier;
    this.recorder = recorder;
    this.afterCommit = afterCommit;
    this.vertx = vertx;
    this.clock = clock;
    inFlight = new InFlight(settings.endpointConcurrency());
  }

  /** Call inside a transaction that makes deliveries due. */
  public void wakeAfterCommit() {
    afterCommit.run(this, worker::wake);
  }

  void resume(@Observes EndpointEnabled event) {
    wakeAfterCommit();
  }

  void start(@Observes StartupEvent event) {
    worker.start(1);
  }

  void stop(@Observes ShutdownEvent event) {
    worker.close();
    try {
      handOver();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (SqlFailure e) {
      LOG.warnf("Deliveries under way will be repeated when their leases run out: %s", e);
    }
  }

  private synchronized boolean step() {
    recordFinished();
    Instant now = clock.instant();
    List<Claim> claims = queue.claim(now, inFlight);
    claims.forEach(this::send);
    if (claims.size() == DeliveryQueue.BATCH) {
      return true;
    }
    queue.nextDueAfter(now).ifPresent(this::wakeAt);
    return false;
  }

  private void send(Claim claim) {
    inFlight.add(claim);
    var unused = courier.deliver(claim).thenAccept(finished::add).thenRun(worker::wake);
  }

  /** While the database is away the results are kept, so that nothing is sent twice for it. */
  private void recordFinished() {
    finished.drainTo(unrecorded);
    if (unrecorded.isEmpty()) {
      return;
    }
    try {
      recorder.record(unrecorded);
    } catch (RuntimeException e) {
      if (SqlFailure.isPassing(e)) {
        throw e;
      }
      LOG.error("Cannot record attempts; they will be repeated when their leases run out", e);
    }
    unrecorded.forEach(attempt -> inFlight.remove(attempt.claim()));
    unrecorded.clear();
  }

  private void wakeAt(Instant due) {
    vertx.cancelTimer(timer);
    long delay = Math.max(0, Duration.between(clock.instant(), due).toMillis()) + 1;
    timer = vertx.setTimer(delay, id -> worker.wake());
  }

  /** Gives open requests a moment to finish, and the rest to the next replica. */
  private synchronized void handOver() throws InterruptedException {
    Deadline deadline = Deadline.in(TIME_TO_FINISH);
    recordFinished();
    while (!inFlight.claims().isEmpty() && !deadline.passed()) {
      Attempt attempt = finished.poll(deadline.nanosLeft(), TimeUnit.NANOSECONDS);
      if (attempt != null) {
        unrecorded.add(attempt);
      }
      recordFinished();
    }
    queue.release(inFlight.claims(), clock.instant());
  }
}
