package dev.attestry.platform.topic;

import static java.util.Objects.requireNonNull;

import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/**
 * This program's Kafka clients, other than its consumers. They share the {@code kafka.*} settings.
 */
@Singleton
public final class Broker {
  private static final int REQUEST_TIMEOUT_MS = 5_000;

  private final Map<String, Object> shared;
  private final Admin admin;

  Broker(@Identifier("default-kafka-broker") Map<String, Object> shared) {
    this.shared = shared;
    Map<String, Object> config = config(AdminClientConfig.configNames());
    config.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, REQUEST_TIMEOUT_MS);
    admin = Admin.create(config);
  }

  public Admin admin() {
    return admin;
  }

  public CompletableFuture<TopicDescription> describe(String topic) {
    return requireNonNull(admin.describeTopics(List.of(topic)).topicNameValues().get(topic))
        .toCompletionStage()
        .toCompletableFuture();
  }

  /** Where each of the topic's partitions ends now. */
  public CompletableFuture<Map<TopicPartition, Long>> endOffsets(String topic) {
    return describe(topic)
        .thenCompose(
            description -> {
              Map<TopicPartition, OffsetSpec> latest = new HashMap<>();
              description
                  .partitions()
                  .forEach(
                      each ->
                          latest.put(
                              new TopicPartition(topic, each.partition()), OffsetSpec.latest()));
              return admin.listOffsets(latest).all().toCompletionStage();
            })
        .thenApply(
            found ->
                found.entrySet().stream()
                    .collect(Collectors.toMap(Map.Entry::getKey, end -> end.getValue().offset())));
  }

  /** Idempotent and fully acknowledged, so that retries neither reorder nor lose records. */
  public Producer<byte[], byte[]> newProducer() {
    Map<String, Object> config = config(ProducerConfig.configNames());
    config.put(ProducerConfig.ACKS_CONFIG, "all");
    config.put(ProducerConfig.ENABLE_IDEMPOTENCE_CONFIG, true);
    config.put(ProducerConfig.LINGER_MS_CONFIG, 5);
    config.put(ProducerConfig.MAX_BLOCK_MS_CONFIG, REQUEST_TIMEOUT_MS);
    config.put(ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, 2 * REQUEST_TIMEOUT_MS);
    config.put(ProducerConfig.MAX_REQUEST_SIZE_CONFIG, TopicSetup.DEAD_LETTER_BYTES);
    return new KafkaProducer<>(config, new ByteArraySerializer(), new ByteArraySerializer());
  }

  private Map<String, Object> config(Set<String> known) {
    Map<String, Object> config = new HashMap<>(shared);
    config.keySet().removeIf(name -> !known.contains(name) && !name.startsWith("sasl."));
    config.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, REQUEST_TIMEOUT_MS);
    return config;
  }

  @PreDestroy
  void close() {
    admin.close(Duration.ZERO);
  }
}
