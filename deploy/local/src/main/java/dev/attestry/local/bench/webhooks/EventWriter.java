package dev.attestry.local.bench.webhooks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.attestry.local.process.LaunchException;
import dev.attestry.local.stack.Secrets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;

/** Plays token-service and kyc-service on their topics. */
final class EventWriter implements AutoCloseable {
  private static final String STATE =
      """
      {"kind":"%s","id":"%s","version":1,"value":%s}""";
  private static final String KEY =
      """
      {"id":"%s","organization_id":"%s","livemode":false,"scopes":["*"],"allowed_ips":[],\
      "revoked":false}""";

  private final KafkaProducer<String, String> producer;
  private final String bootstrapServers;
  private final EventSeal seal;
  private final List<String> organizations =
      IntStream.range(0, Plan.ENDPOINTS).mapToObj(index -> Serials.id("org", index)).toList();
  private volatile @Nullable Exception fault;
  private int written;

  EventWriter(String bootstrapServers, EventSeal seal) {
    this.bootstrapServers = bootstrapServers;
    this.seal = seal;
    Map<String, Object> settings =
        Map.of("bootstrap.servers", bootstrapServers, "linger.ms", 0, "batch.size", 128 << 10);
    producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer());
  }

  String organization(int endpoint) {
    return organizations.get(endpoint);
  }

  /** Announces the endpoint's organization, and returns its API key. */
  String announce(int endpoint) {
    String organization = organization(endpoint);
    String key = "att_test_" + Secrets.token().substring(0, 43);
    state("organization", organization, "{\"name\":\"bench " + endpoint + "\"}");
    state("api_key", sha256(key), KEY.formatted(Serials.id("key", endpoint), organization));
    flush();
    return key;
  }

  Serials all() {
    return new Serials(0, written);
  }

  /** Empties the topic, and returns the serial of the event that will be its first. */
  int trimTopic() {
    Map<TopicPartition, RecordsToDelete> toTheEnd = new HashMap<>();
    for (var each : producer.partitionsFor(Approval.TOPIC)) {
      toTheEnd.put(
          new TopicPartition(each.topic(), each.partition()), RecordsToDelete.beforeOffset(-1));
    }
    try (var admin = Admin.create(Map.<String, Object>of("bootstrap.servers", bootstrapServers))) {
      admin.deleteRecords(toTheEnd).all().toCompletionStage().toCompletableFuture().join();
    }
    return written;
  }

  /** Writes as fast as Kafka takes them. */
  Serials burst(int count) {
    Serials events = next(count);
    events.stream().forEach(this::write);
    flush();
    return events;
  }

  /** Writes the nth event {@code n} intervals after the start, however slowly others arrive. */
  Serials steadily(int count, long startNanos, long intervalNanos) {
    Serials events = next(count);
    for (int n = 0; n < count; n++) {
      long due = startNanos + n * intervalNanos;
      while (due - System.nanoTime() > 0) {
        LockSupport.parkNanos(due - System.nanoTime());
      }
      write(events.from() + n);
    }
    flush();
    return events;
  }

  private Serials next(int count) {
    written += count;
    return new Serials(written - count, written);
  }

  private void write(int serial) {
    send(Approval.record(serial, organization(Serials.endpoint(serial)), seal));
  }

  private void state(String kind, String id, String value) {
    send(
        new ProducerRecord<>(
            "attestry.token.state.v1", kind + ":" + id, STATE.formatted(kind, id, value)));
  }

  private void send(ProducerRecord<String, String> record) {
    var unused =
        producer.send(
            record,
            (stored, failure) -> {
              if (failure != null) {
                fault = failure;
              }
            });
  }

  private void flush() {
    producer.flush();
    Exception failure = fault;
    if (failure != null) {
      throw new LaunchException("Kafka refused an event: " + failure.getMessage(), failure);
    }
  }

  private static String sha256(String text) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    producer.close(Duration.ZERO);
  }
}
