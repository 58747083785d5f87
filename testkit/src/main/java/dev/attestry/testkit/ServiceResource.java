package dev.attestry.testkit;

import dev.attestry.local.postgres.Database;
import dev.attestry.local.stack.Secrets;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.util.Map;

/** The settings that every service needs: the shared Kafka, a fresh database and fresh secrets. */
public class ServiceResource implements QuarkusTestResourceLifecycleManager {
  @Override
  public Map<String, String> start() {
    Infrastructure infrastructure = Infrastructure.shared();
    Database database = infrastructure.createDatabase("service");
    return Map.of(
        "kafka.bootstrap.servers", infrastructure.bootstrapServers(),
        "attestry.database.url", database.jdbcUrl(),
        "attestry.database.user", database.user(),
        "attestry.database.password", database.password(),
        "attestry.public-url", "http://localhost:8080",
        "attestry.storage-keyset", Secrets.keyset(),
        "attestry.event-keyset", Secrets.keyset(),
        "attestry.lookup-key", Secrets.lookupKey(),
        "attestry.admin-token", Secrets.token());
  }

  @Override
  public void stop() {
    // The servers outlive this application, for the next one in the same JVM.
  }
}
