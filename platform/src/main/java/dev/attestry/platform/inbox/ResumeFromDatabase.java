package dev.attestry.platform.inbox;

import static java.util.Objects.requireNonNull;

import dev.attestry.platform.topic.Broker;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;

/**
 * Starts each partition where the database says, since those offsets are the ones that committed
 * with the effects. The group's own offsets are the fallback, and show lag.
 */
@Singleton
@Identifier("applied-offsets")
final class ResumeFromDatabase implements KafkaConsumerRebalanceListener {
  private static final Logger LOG = Logger.getLogger(ResumeFromDatabase.class);
  private static final Duration TIMEOUT = Duration.ofSeconds(5);

  private final AppliedOffsets offsets;
  private final Broker broker;

  ResumeFromDatabase(AppliedOffsets offsets, Broker broker) {
    this.offsets = offsets;
    this.broker = broker;
  }

  @Override
  public void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
    try {
      Map<TopicPartition, Long> firsts = consumer.beginningOffsets(partitions, TIMEOUT);
      Map<TopicPartition, Long> ends = consumer.endOffsets(partitions, TIMEOUT);
      Map<String, String> topicIds = new HashMap<>();
      for (TopicPartition partition : partitions) {
        String topicId =
            topicIds.computeIfAbsent(
                partition.topic(), topic -> broker.describe(topic).join().topicId().toString());
        long first = requireNonNull(firsts.get(partition));
        long end = requireNonNull(ends.get(partition));
        consumer.seek(partition, offsets.resume(partition, topicId, first, end));
      }
    } catch (RuntimeException e) {
      LOG.warnf("Going on from the group's offsets, as the stored ones are out of reach: %s", e);
    }
  }
}
