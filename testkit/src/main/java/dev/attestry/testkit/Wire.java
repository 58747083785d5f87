package dev.attestry.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.awaitility.Awaitility;

/**
 * The topics as an outsider sees them, with plain Kafka clients. A test of one service uses it to
 * play the others. Topics are named without their prefix: {@code kyc.v1}.
 */
public final class Wire {
  private static final ObjectMapper JSON = new ObjectMapper();

  private static final String PREFIX = "attestry.";
  private static final Map<String, Object> CLIENT =
      Map.of("bootstrap.servers", Infrastructure.shared().bootstrapServers());
  private static final KafkaProducer<String, String> PRODUCER =
      new KafkaProducer<>(CLIENT, new StringSerializer(), new StringSerializer());
  private static final Map<String, KafkaConsumer<String, String>> CONSUMERS = new HashMap<>();
  private static final List<Seen> SEEN = new ArrayList<>();

  private Wire() {}

  /** A record as it is on its topic. */
  public record Seen(String topic, String key, Map<String, String> headers, String value) {
    public String type() {
      return headers.getOrDefault("ce_type", "");
    }

    public JsonNode data() {
      try {
        return JSON.readTree(value);
      } catch (JsonProcessingException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** Returns once the broker has the record. */
  public static void send(String topic, String key, Map<String, String> headers, String value) {
    ProducerRecord<String, String> record = new ProducerRecord<>(PREFIX + topic, key, value);
    headers.forEach((name, text) -> record.headers().add(name, text.getBytes(UTF_8)));
    try {
      PRODUCER.send(record).get();
    } catch (ExecutionException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  public static String json(Object value) {
    return JSON.valueToTree(value).toString();
  }

  /** Everything that is on the topic now, in order within each key. */
  public static synchronized List<Seen> read(String topic) {
    KafkaConsumer<String, String> consumer = CONSUMERS.computeIfAbsent(topic, unused -> consumer());
    if (consumer.assignment().isEmpty()) {
      consumer.assign(
          consumer.partitionsFor(PREFIX + topic).stream()
              .map(info -> new TopicPartition(info.topic(), info.partition()))
              .toList());
    }
    Map<TopicPartition, Long> ends = consumer.endOffsets(consumer.assignment());
    while (ends.entrySet().stream()
        .anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
      consumer.poll(Duration.ofMillis(100)).forEach(record -> SEEN.add(seen(topic, record)));
    }
    return SEEN.stream().filter(record -> record.topic().equals(topic)).toList();
  }

  public static List<Seen> read(String topic, String key) {
    return read(topic).stream().filter(record -> record.key().equals(key)).toList();
  }

  /** Waits for the key's first event of the type. */
  public static Seen await(String topic, String key, String type) {
    return Awaitility.await(type + " for " + key)
        .atMost(Duration.ofSeconds(60))
        .pollInterval(Duration.ofMillis(20))
        .until(
            () ->
                read(topic, key).stream().filter(record -> record.type().equals(type)).findFirst(),
            Optional::isPresent)
        .orElseThrow();
  }

  private static Seen seen(String topic, ConsumerRecord<String, String> record) {
    Map<String, String> headers = new LinkedHashMap<>();
    record
        .headers()
        .forEach(header -> headers.put(header.key(), new String(header.value(), UTF_8)));
    return new Seen(
        topic,
        requireNonNullElse(record.key(), ""),
        headers,
        requireNonNullElse(record.value(), ""));
  }

  private static KafkaConsumer<String, String> consumer() {
    Map<String, Object> config = new HashMap<>(CLIENT);
    config.put("fetch.max.wait.ms", 10);
    config.put("auto.offset.reset", "earliest");
    config.put("allow.auto.create.topics", false);
    return new KafkaConsumer<>(config, new StringDeserializer(), new StringDeserializer());
  }
}
