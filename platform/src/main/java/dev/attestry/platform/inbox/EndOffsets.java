package dev.attestry.platform.inbox;

import dev.attestry.platform.work.Deadline;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/**
 * Asks the broker where one topic ends. Callers share a look-up, but only one that starts after
 * they asked: an earlier one could miss the very record that they know of.
 *
 * <p>Once the broker has let a look-up run out of time, callers fail at once instead of each
 * holding a thread for as long, and this class keeps asking until the broker is back.
 */
final class EndOffsets {
  private static final long PAUSE_AFTER_FAULT_MS = 100;

  private final Supplier<CompletableFuture<Map<TopicPartition, Long>>> lookUp;
  private final Duration patience;
  private @Nullable CompletableFuture<Map<TopicPartition, Long>> next;
  private boolean asking;
  private boolean stopped;

  /** When the broker counts as away, unless it answers first. Null while nothing is unanswered. */
  private @Nullable Deadline awayAt;

  EndOffsets(Supplier<CompletableFuture<Map<TopicPartition, Long>>> lookUp, Duration patience) {
    this.lookUp = lookUp;
    this.patience = patience;
  }

  synchronized CompletableFuture<Map<TopicPartition, Long>> fromNow() {
    if (awayAt != null && awayAt.passed()) {
      return CompletableFuture.failedFuture(new TimeoutException("The broker is away"));
    }
    CompletableFuture<Map<TopicPartition, Long>> shared =
        next == null ? new CompletableFuture<>() : next;
    next = shared;
    if (!asking) {
      askForNext();
    }
    return shared;
  }

  synchronized void stop() {
    stopped = true;
  }

  private synchronized void askForNext() {
    CompletableFuture<Map<TopicPartition, Long>> answer = next;
    next = null;
    asking = answer != null;
    awayAt = answer == null ? null : Deadline.in(patience);
    if (answer != null) {
      ask(answer);
    }
  }

  private synchronized void ask(CompletableFuture<Map<TopicPartition, Long>> answer) {
    if (stopped) {
      return;
    }
    var unused =
        lookUp
            .get()
            .whenComplete(
                (ends, fault) -> {
                  if (fault == null) {
                    askForNext();
                    answer.complete(ends);
                  } else {
                    CompletableFuture.delayedExecutor(PAUSE_AFTER_FAULT_MS, TimeUnit.MILLISECONDS)
                        .execute(() -> ask(answer));
                  }
                });
  }
}
