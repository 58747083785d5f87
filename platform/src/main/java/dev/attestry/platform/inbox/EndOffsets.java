package dev.attestry.platform.inbox;

import dev.attestry.platform.topic.Broker;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/**
 * Asks the broker where one topic ends. Callers share a look-up, but only one that starts after
 * they asked: an earlier one could miss the very record that they know of.
 */
final class EndOffsets {
  private final Broker broker;
  private final String topic;
  private boolean asking;
  private @Nullable CompletableFuture<Map<TopicPartition, Long>> next;

  EndOffsets(Broker broker, String topic) {
    this.broker = broker;
    this.topic = topic;
  }

  synchronized CompletableFuture<Map<TopicPartition, Long>> fromNow() {
    CompletableFuture<Map<TopicPartition, Long>> shared =
        next == null ? new CompletableFuture<>() : next;
    next = shared;
    if (!asking) {
      askNext();
    }
    return shared;
  }

  private synchronized void askNext() {
    CompletableFuture<Map<TopicPartition, Long>> answer = next;
    next = null;
    asking = answer != null;
    if (answer == null) {
      return;
    }
    var unused =
        broker
            .describe(topic)
            .thenCompose(description -> ends(description.partitions().size()))
            .whenComplete(
                (ends, fault) -> {
                  if (fault == null) {
                    answer.complete(ends);
                  } else {
                    answer.completeExceptionally(fault);
                  }
                  askNext();
                });
  }

  private CompletionStage<Map<TopicPartition, Long>> ends(int partitions) {
    Map<TopicPartition, OffsetSpec> latest = new HashMap<>();
    for (int i = 0; i < partitions; i++) {
      latest.put(new TopicPartition(topic, i), OffsetSpec.latest());
    }
    return broker
        .admin()
        .listOffsets(latest)
        .all()
        .toCompletionStage()
        .thenApply(
            found ->
                found.entrySet().stream()
                    .collect(Collectors.toMap(Map.Entry::getKey, end -> end.getValue().offset())));
  }
}
