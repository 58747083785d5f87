package dev.attestry.platform.inbox;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Message;

/**
 * Gathers what arrives while a transaction runs into the next one. The consumer polls ahead, so
 * under load its own batches stay tiny, and each would cost a commit.
 */
final class Arrivals {
  /** With so many records waiting, the channel is held back. */
  static final int ENOUGH = 200;

  private final Executor thread =
      new ThreadPoolExecutor(
          0, 1, 1, TimeUnit.MINUTES, new LinkedBlockingQueue<>(), Arrivals::daemon);
  private final Acknowledgements acknowledgements = new Acknowledgements();
  private List<Message<ConsumerRecords<byte[], byte[]>>> waiting = new ArrayList<>();
  private int records;
  private CompletableFuture<Void> taken = new CompletableFuture<>();
  private volatile boolean failed;

  /** Completes when the channel may go on. A batch is acknowledged after it is applied. */
  synchronized CompletionStage<Void> add(
      Message<ConsumerRecords<byte[], byte[]>> batch,
      Consumer<List<ConsumerRecord<byte[], byte[]>>> apply) {
    waiting.add(batch);
    records += batch.getPayload().count();
    if (waiting.size() == 1) {
      thread.execute(() -> applyWaiting(apply));
    }
    return records < ENOUGH ? CompletableFuture.completedFuture(null) : taken;
  }

  private void applyWaiting(Consumer<List<ConsumerRecord<byte[], byte[]>>> apply) {
    // Going on would move the offsets past records that were never applied.
    if (failed) {
      return;
    }
    List<Message<ConsumerRecords<byte[], byte[]>>> batches;
    CompletableFuture<Void> room;
    synchronized (this) {
      batches = waiting;
      room = taken;
      waiting = new ArrayList<>();
      records = 0;
      taken = new CompletableFuture<>();
    }
    room.complete(null);
    try {
      List<ConsumerRecord<byte[], byte[]>> all = new ArrayList<>();
      batches.forEach(batch -> batch.getPayload().forEach(all::add));
      apply.accept(all);
      acknowledgements.add(batches, all.size());
    } catch (RuntimeException | Error e) {
      failed = true;
      // This stops the channel, and so fails liveness.
      var unused = batches.get(0).nack(e);
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "inbox");
    thread.setDaemon(true);
    return thread;
  }
}
