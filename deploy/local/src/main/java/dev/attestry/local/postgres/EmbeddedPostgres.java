package dev.attestry.local.postgres;

import dev.attestry.local.process.Child;
import dev.attestry.local.process.ChildSpec;
import dev.attestry.local.process.Folders;
import dev.attestry.local.process.Ports;
import dev.attestry.local.process.Supervisor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** PostgreSQL on loopback, as a child process. */
public record EmbeddedPostgres(Child child, PostgresServer server) {
  public static final String NAME = "postgres";

  private static final String SUPERUSER = "postgres";
  private static final Map<String, String> ENVIRONMENT =
      Map.of("PATH", System.getenv().getOrDefault("PATH", "/usr/bin:/bin"), "LC_ALL", "C");

  /**
   * Creates the cluster if it is missing, starts the server and does not wait for it.
   *
   * @param durable whether a commit waits for the disk
   */
  public static EmbeddedPostgres start(
      Supervisor supervisor, Path binaries, int port, String password, boolean durable) {
    Path data = supervisor.workspace().root().resolve(NAME);
    Unprivileged user = Unprivileged.detect();
    try {
      if (!Files.exists(data)) {
        initialize(supervisor, binaries, user, data, password, durable);
      }
      dropStaleLock(data.resolve("postmaster.pid"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    user.own(data);

    var command = new ArrayList<>(List.of(binaries.resolve("postgres").toString()));
    for (String setting :
        List.of(
            supervisor.workspace().ownerMark(),
            "listen_addresses=" + Ports.LOOPBACK,
            "port=" + port,
            "unix_socket_directories=",
            "max_connections=300",
            "shared_buffers=64MB",
            "timezone=UTC",
            "fsync=" + durable,
            "synchronous_commit=on",
            // A failed statement or key would put its values in the log.
            "log_error_verbosity=terse")) {
      command.addAll(List.of("-c", setting));
    }
    command.addAll(List.of("-D", data.toString()));
    var server = new PostgresServer(Ports.LOOPBACK + ":" + port, SUPERUSER, password);
    // On TERM, PostgreSQL would wait for its clients to leave.
    var spec =
        new ChildSpec(
            NAME, user.command(command), ENVIRONMENT, server::acceptsConnections, "INT", 0);
    return new EmbeddedPostgres(supervisor.start(spec), server);
  }

  /** Works in a draft folder, so that an interrupted first start leaves no half-made cluster. */
  private static void initialize(
      Supervisor supervisor,
      Path binaries,
      Unprivileged user,
      Path data,
      String password,
      boolean durable)
      throws IOException {
    Path draft = data.resolveSibling("postgres.draft");
    Folders.delete(draft);
    Files.createDirectory(draft);
    Path passwordFile = draft.resolve("password");
    Folders.writePrivate(passwordFile, password);
    user.own(draft);
    var command =
        new ArrayList<>(
            List.of(
                binaries.resolve("initdb").toString(),
                "--pgdata=" + draft.resolve("data"),
                "--username=" + SUPERUSER,
                "--pwfile=" + passwordFile,
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--locale=C",
                "--locale-provider=builtin",
                "--builtin-locale=C.UTF-8",
                "--no-instructions"));
    if (!durable) {
      command.add("--no-sync");
    }
    supervisor.run(new ChildSpec(NAME, user.command(command), ENVIRONMENT, () -> true, "TERM", 0));
    Files.move(draft.resolve("data"), data, StandardCopyOption.ATOMIC_MOVE);
    Folders.delete(draft);
  }

  /** PostgreSQL respects its lock while any process has that id, as one may after a reboot. */
  private static void dropStaleLock(Path lock) throws IOException {
    if (!Files.exists(lock)) {
      return;
    }
    Optional<String> holder =
        Files.readString(lock)
            .lines()
            .limit(1)
            .filter(line -> line.matches("\\d{1,10}"))
            .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream())
            .findFirst()
            .flatMap(process -> process.info().commandLine());
    if (holder.filter(command -> command.contains("postgres")).isEmpty()) {
      Files.delete(lock);
    }
  }
}
