package dev.attestry.testkit;

import dev.attestry.local.postgres.PostgresServer;
import dev.attestry.local.stack.Secrets;
import org.testcontainers.kafka.KafkaContainer;
import org.testcontainers.lifecycle.Startables;
import org.testcontainers.postgresql.PostgreSQLContainer;

/** Kafka and PostgreSQL in containers, which Testcontainers removes when the JVM exits. */
final class ContainerServers {
  private ContainerServers() {}

  static Servers start() {
    KafkaContainer kafka =
        new KafkaContainer("apache/kafka:4.1.2")
            .withEnv("KAFKA_AUTO_CREATE_TOPICS_ENABLE", "false")
            .withEnv("KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS", "0")
            .withEnv("KAFKA_GROUP_MIN_SESSION_TIMEOUT_MS", "1000");
    PostgreSQLContainer postgres =
        new PostgreSQLContainer("postgres:17")
            .withPassword(Secrets.token())
            .withCommand("postgres", "-c", "fsync=off", "-c", "max_connections=300");
    Startables.deepStart(kafka, postgres).join();
    String address =
        postgres.getHost() + ":" + postgres.getMappedPort(PostgreSQLContainer.POSTGRESQL_PORT);
    return new Servers(
        kafka.getBootstrapServers(),
        new PostgresServer(address, postgres.getUsername(), postgres.getPassword()));
  }
}
