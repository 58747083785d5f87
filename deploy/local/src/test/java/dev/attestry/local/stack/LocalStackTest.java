package dev.attestry.local.stack;

import static org.assertj.core.api.Assertions.assertThat;

import dev.attestry.local.postgres.Database;
import dev.attestry.local.process.Child;
import dev.attestry.local.process.Ports;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real Kafka and PostgreSQL. One test, since each start takes seconds. */
class LocalStackTest {
  @TempDir Path temporary;

  @Test
  void aSecondRunFindsEverythingTheFirstLeft() throws Exception {
    Installation installation = StandIn.install(temporary.resolve("checkout"));
    Path data = temporary.resolve("my data, kept");
    int port = Ports.pick();

    LocalStack.Ready first;
    try (DataFolder folder = DataFolder.take(data, line -> {}).orElseThrow();
        var stack = new LocalStack(installation, folder, line -> {})) {
      first = stack.start(port, Map.of());
      query(first, "create table notes as select 'kept' as note");
      produce(first, "kept");
      assertThat(data.resolve("run").toFile().list()).hasSize(7);
    }
    assertThat(first.children().stream().map(Child::pid))
        .allMatch(pid -> ProcessHandle.of(pid).isEmpty());
    assertThat(data.resolve("run")).isEmptyDirectory();
    assertThat(List.of(data, data.resolve("secrets.env"), data.resolve("local.env")))
        .extracting(path -> PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
        .containsExactly("rwx------", "rw-------", "rw-------");
    String secrets = Files.readString(data.resolve("secrets.env"));

    try (DataFolder folder = DataFolder.take(data, line -> {}).orElseThrow();
        var stack = new LocalStack(installation, folder, line -> {})) {
      LocalStack.Ready second = stack.start(port, Map.of());

      assertThat(query(second, "select note from notes")).isEqualTo("kept");
      assertThat(query(second, "show fsync")).isEqualTo("on");
      assertThat(consume(second)).isEqualTo("kept");
      assertThat(second.env()).isEqualTo(first.env());
      assertThat(DataFolder.announced(data)).contains(first.env());
      assertThat(data.resolve("secrets.env")).hasContent(secrets);
    }
  }

  private static String query(LocalStack.Ready stack, String sql) throws SQLException {
    Database database = stack.postgres().ensureDatabase("probe", Secrets.token());
    try (var connection = database.connect();
        var statement = connection.createStatement()) {
      boolean row = statement.execute(sql) && statement.getResultSet().next();
      return row ? statement.getResultSet().getString(1) : "";
    }
  }

  private static void produce(LocalStack.Ready stack, String value) throws Exception {
    Map<String, Object> kafka = Map.of("bootstrap.servers", stack.env().bootstrapServers());
    try (var admin = Admin.create(kafka);
        var producer = new KafkaProducer<>(kafka, new StringSerializer(), new StringSerializer())) {
      admin.createTopics(List.of(new NewTopic("notes", 1, (short) 1))).all().get();
      producer.send(new ProducerRecord<>("notes", value)).get();
    }
  }

  private static String consume(LocalStack.Ready stack) {
    Map<String, Object> kafka =
        Map.of(
            "bootstrap.servers",
            stack.env().bootstrapServers(),
            "group.id",
            "reader",
            "session.timeout.ms",
            6000,
            "auto.offset.reset",
            "earliest");
    try (var consumer =
        new KafkaConsumer<>(kafka, new StringDeserializer(), new StringDeserializer())) {
      consumer.subscribe(List.of("notes"));
      return consumer.poll(Duration.ofMinutes(1)).iterator().next().value();
    }
  }
}
