package dev.attestry.platform.inbox;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.reactive.messaging.Message;

/**
 * Gathers acknowledgements, each of which would cost the broker a commit. The group's offsets only
 * show lag and serve as a fallback, so they may trail a little.
 */
final class Acknowledgements {
  private static final Executor IN_A_SECOND =
      CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS, Runnable::run);

  private final Deque<Message<?>> held = new ArrayDeque<>();
  private int records;
  private boolean scheduled;

  synchronized void add(List<? extends Message<?>> applied, int count) {
    held.addAll(applied);
    records += count;
    if (records >= Arrivals.ENOUGH) {
      send();
    } else if (!scheduled) {
      scheduled = true;
      IN_A_SECOND.execute(this::sendScheduled);
    }
  }

  private synchronized void sendScheduled() {
    scheduled = false;
    send();
  }

  /** The newest first, which spares the group a commit for each of the others. */
  private void send() {
    held.descendingIterator().forEachRemaining(Message::ack);
    held.clear();
    records = 0;
  }
}
