package dev.attestry.testkit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.testcontainers.DockerClientFactory;

/** Public only to be reached across class loaders. Tests use {@link Infrastructure}. */
public final class SharedServers {
  private static final String EMBEDDED_ONLY = "ATTESTRY_TEST_EMBEDDED";

  private static @Nullable Servers servers;

  private SharedServers() {}

  /** Kafka's bootstrap servers, then PostgreSQL's address, superuser and password. */
  public static synchronized List<String> addresses() {
    if (servers == null) {
      servers = start();
    }
    var postgres = servers.postgres();
    return List.of(
        servers.bootstrapServers(), postgres.address(), postgres.superuser(), postgres.password());
  }

  private static Servers start() {
    Thread thread = Thread.currentThread();
    ClassLoader callers = thread.getContextClassLoader();
    thread.setContextClassLoader(SharedServers.class.getClassLoader());
    try {
      if (Boolean.parseBoolean(System.getenv(EMBEDDED_ONLY))) {
        System.out.println("testkit: embedded Kafka and PostgreSQL (" + EMBEDDED_ONLY + ")");
        return EmbeddedServers.start();
      }
      if (dockerIsSetUp() && DockerClientFactory.instance().isDockerAvailable()) {
        System.out.println("testkit: Kafka and PostgreSQL in containers (Docker answers)");
        return ContainerServers.start();
      }
      System.out.println("testkit: embedded Kafka and PostgreSQL (Docker does not answer)");
      return EmbeddedServers.start();
    } finally {
      thread.setContextClassLoader(callers);
    }
  }

  /** Testcontainers' own search is slow and logs errors, so it runs only where it has a chance. */
  private static boolean dockerIsSetUp() {
    String home = System.getProperty("user.home");
    return System.getenv("DOCKER_HOST") != null
        || Stream.of(
                Path.of("/var/run/docker.sock"),
                Path.of(System.getenv().getOrDefault("XDG_RUNTIME_DIR", home), "docker.sock"),
                Path.of(home, ".docker/run/docker.sock"),
                Path.of(home, ".docker/desktop/docker.sock"),
                Path.of(home, ".testcontainers.properties"))
            .anyMatch(Files::exists);
  }
}
