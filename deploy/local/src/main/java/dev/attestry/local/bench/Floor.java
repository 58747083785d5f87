package dev.attestry.local.bench;

import dev.attestry.local.api.ApiClient;
import dev.attestry.local.api.WebhookReceiver;
import dev.attestry.local.postgres.Database;
import dev.attestry.local.process.LaunchException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** The least a sandbox decision could take: its commits, Kafka hops and requests, and no logic. */
final class Floor {
  private static final TopicPartition PARTITION = new TopicPartition("bench.floor", 0);
  private static final String PAYLOAD = "x".repeat(1000);
  private static final Duration HOP_LIMIT = Duration.ofSeconds(30);

  private final ApiClient http;
  private final PreparedStatement insert;
  private final KafkaProducer<String, String> producer;
  private final KafkaConsumer<String, String> consumer;

  private Floor(
      ApiClient http,
      PreparedStatement insert,
      KafkaProducer<String, String> producer,
      KafkaConsumer<String, String> consumer) {
    this.http = http;
    this.insert = insert;
    this.producer = producer;
    this.consumer = consumer;
  }

  static Samples measure(String bootstrapServers, Database database, int warmUp, int count) {
    Map<String, Object> kafka = Map.of("bootstrap.servers", bootstrapServers);
    Map<String, Object> eager = Map.of("bootstrap.servers", bootstrapServers, "linger.ms", 0);
    try (var receiver = new WebhookReceiver();
        Connection connection = database.connect();
        Statement setUp = connection.createStatement();
        PreparedStatement insert = connection.prepareStatement("insert into floor values (?)");
        var admin = Admin.create(kafka);
        var producer = new KafkaProducer<>(eager, new StringSerializer(), new StringSerializer());
        var consumer =
            new KafkaConsumer<>(kafka, new StringDeserializer(), new StringDeserializer())) {
      setUp.execute("create table floor (payload text)");
      insert.setString(1, PAYLOAD);
      admin.createTopics(List.of(new NewTopic(PARTITION.topic(), 1, (short) 1))).all().get();
      consumer.assign(List.of(PARTITION));
      consumer.seek(PARTITION, 0);
      var floor = new Floor(new ApiClient(receiver.url(), "none"), insert, producer, consumer);
      return Samples.take(warmUp, count, floor::once);
    } catch (SQLException | ExecutionException e) {
      throw new LaunchException("Could not measure the floor: " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new LaunchException("Interrupted while measuring the floor.", e);
    }
  }

  private long once() {
    long start = System.nanoTime();
    request();
    commit();
    hop();
    commit();
    hop();
    commit();
    request();
    return System.nanoTime() - start;
  }

  private void request() {
    http.post("", Map.of("payload", PAYLOAD));
  }

  private void commit() {
    try {
      insert.executeUpdate();
    } catch (SQLException e) {
      throw new LaunchException("Could not measure the floor: " + e.getMessage(), e);
    }
  }

  private void hop() {
    // The record's arrival is the proof that it was sent.
    var unused = producer.send(new ProducerRecord<>(PARTITION.topic(), PAYLOAD));
    if (consumer.poll(HOP_LIMIT).isEmpty()) {
      throw new LaunchException("Could not measure the floor: Kafka did not deliver a record.");
    }
  }
}
