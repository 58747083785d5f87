package dev.attestry.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.attestry.local.postgres.Database;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.junit.jupiter.api.Test;

class InfrastructureTest {
  private final Infrastructure infrastructure = Infrastructure.shared();

  @Test
  void kafkaTakesATopicAtOnce() throws Exception {
    try (var admin =
        Admin.create(
            Map.<String, Object>of("bootstrap.servers", infrastructure.bootstrapServers()))) {
      var created = admin.createTopics(List.of(new NewTopic("probe", 3, (short) 1)));

      assertThat(created.numPartitions("probe").get()).isEqualTo(3);
    }
  }

  @Test
  void databasesUnderstandUnicode() throws SQLException {
    try (var connection = infrastructure.createDatabase("kyc-service").connect();
        var statement = connection.createStatement();
        var rows = statement.executeQuery("select lower('ÅSA')")) {
      rows.next();

      assertThat(rows.getString(1)).isEqualTo("åsa");
    }
  }

  @Test
  void aRoleCannotOpenAnotherDatabase() {
    Database mine = infrastructure.createDatabase("same");
    Database theirs = infrastructure.createDatabase("same");

    assertThatThrownBy(new Database(theirs.jdbcUrl(), mine.user(), mine.password())::connect)
        .hasMessageContaining("permission denied");
  }

  @Test
  void servicesShareKafkaButNoDatabaseOrSecret() {
    Map<String, String> first = new ServiceResource().start();
    Map<String, String> second = new ServiceResource().start();

    assertThat(first.keySet().stream().filter(key -> first.get(key).equals(second.get(key))))
        .containsExactlyInAnyOrder("kafka.bootstrap.servers", "attestry.public-url");
  }

  @Test
  void theBrokerStaysOffTheClassPath() {
    assertThatThrownBy(() -> Class.forName("kafka.server.KafkaRaftServer"))
        .isInstanceOf(ClassNotFoundException.class);
  }
}
