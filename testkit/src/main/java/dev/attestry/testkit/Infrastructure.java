package dev.attestry.testkit;

import dev.attestry.local.postgres.Database;
import dev.attestry.local.postgres.PostgresServer;
import dev.attestry.local.stack.Deployment;
import dev.attestry.local.stack.Installation;
import dev.attestry.local.stack.Program;
import dev.attestry.local.stack.Secrets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** Real Kafka and PostgreSQL, started once for all the tests in a JVM and stopped at its exit. */
public final class Infrastructure {
  private final String bootstrapServers;
  private final PostgresServer postgres;

  private Infrastructure(String bootstrapServers, PostgresServer postgres) {
    this.bootstrapServers = bootstrapServers;
    this.postgres = postgres;
  }

  public static Infrastructure shared() {
    // Quarkus loads test code afresh for each profile, and closes its class loaders before the JVM
    // exits. The servers therefore live in the system class loader, and only JDK types cross over.
    try {
      var addresses =
          (List<?>)
              Class.forName(SharedServers.class.getName(), true, ClassLoader.getSystemClassLoader())
                  .getMethod("addresses")
                  .invoke(null);
      List<String> text = addresses.stream().map(String::valueOf).toList();
      return new Infrastructure(
          text.get(0), new PostgresServer(text.get(1), text.get(2), text.get(3)));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Kafka and PostgreSQL did not start", e);
    }
  }

  public String bootstrapServers() {
    return bootstrapServers;
  }

  /** A new, empty database with its own role. The name is a label: a random suffix is added. */
  public Database createDatabase(String name) {
    String label = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "_");
    return postgres.ensureDatabase(label + "_" + Secrets.token().substring(0, 8), Secrets.token());
  }

  /**
   * Starts the five packaged programs, each with a fresh database.
   *
   * @param extra a program's further environment variables, which override the usual ones
   */
  public Deployment deploy(Function<Program, Map<String, String>> extra) {
    return Deployment.start(Installation.locate(), bootstrapServers, this::createDatabase, extra);
  }
}
