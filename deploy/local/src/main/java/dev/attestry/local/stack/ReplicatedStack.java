package dev.attestry.local.stack;

import dev.attestry.local.kafka.KafkaBroker;
import dev.attestry.local.postgres.Database;
import dev.attestry.local.postgres.EmbeddedPostgres;
import dev.attestry.local.postgres.PostgresBinaries;
import dev.attestry.local.process.Child;
import dev.attestry.local.process.Cleanup;
import dev.attestry.local.process.Folders;
import dev.attestry.local.process.Ports;
import dev.attestry.local.process.Supervisor;
import dev.attestry.local.process.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/**
 * A durable Kafka and PostgreSQL, and any number of replicas of the programs, in a folder that goes
 * at the end. The programs know each other by {@link #port}, where the caller must balance.
 */
public final class ReplicatedStack {
  /**
   * One process of a program.
   *
   * @param serial rises in the order of starting
   * @param probes the URL under which {@code ready} and {@code live} answer
   */
  public record Pod(Program program, int serial, Child child, int port, String probes) {}

  private final Installation installation;
  private final Supervisor supervisor;
  private final Child kafka;
  private final Child postgres;
  private final Wiring wiring;
  private final AtomicInteger started = new AtomicInteger();

  private ReplicatedStack(
      Installation installation,
      Supervisor supervisor,
      Child kafka,
      Child postgres,
      Wiring wiring) {
    this.installation = installation;
    this.supervisor = supervisor;
    this.kafka = kafka;
    this.postgres = postgres;
    this.wiring = wiring;
  }

  /**
   * Returns once Kafka and PostgreSQL are ready.
   *
   * @param deaths hears of each child that ends unasked, and which is then restarted
   */
  public static ReplicatedStack start(
      Installation installation, Cleanup cleanup, Consumer<String> deaths) {
    Workspace workspace = Workspace.temporary();
    cleanup.add(() -> Folders.delete(workspace.root()));
    Supervisor supervisor = Supervisor.detached(workspace, deaths);
    cleanup.add(supervisor::close);

    List<Path> classPath = installation.classPath();
    // Its data must outlast a kill anyway, so it is spared the slow, clean shutdown.
    var kafka = KafkaBroker.start(supervisor, classPath, Ports.pick(), Ports.pick(), false);
    Path binaries = PostgresBinaries.install(classPath, installation.cache());
    var postgres =
        EmbeddedPostgres.start(supervisor, binaries, Ports.pick(), Secrets.token(), true);
    Child.awaitReady(supervisor.children(), child -> {});

    var wiring =
        new Wiring(
            kafka.bootstrapServers(),
            Wiring.perProgram(
                program ->
                    postgres
                        .server()
                        .ensureDatabase(program.id().replace('-', '_'), Secrets.token())),
            Wiring.perProgram(program -> Ports.pick()),
            new Remembered(workspace.root().resolve("secrets.env")),
            workspace.root().resolve("files"),
            installation.models(System.getenv()));
    return new ReplicatedStack(installation, supervisor, kafka.child(), postgres.child(), wiring);
  }

  /** Starts a further replica, and does not wait for it. */
  public Pod startPod(Program program) {
    int serial = started.incrementAndGet();
    int port = Ports.pick();
    int managementPort = Ports.pick();
    var settings = new ProgramSettings(wiring.withPort(program, port), System.getenv());
    Child child =
        new ProgramStarter(installation, supervisor, settings)
            .start(
                program,
                program.id() + "-" + serial,
                program.compilers(),
                Map.of(
                    "ATTESTRY_PUBLIC_URL",
                    url(),
                    // As in the chart.
                    "QUARKUS_SHUTDOWN_DELAY",
                    "3s",
                    ProgramSettings.MANAGEMENT_PORT,
                    Integer.toString(managementPort)));
    return new Pod(
        program,
        serial,
        child,
        port,
        "http://" + Ports.LOOPBACK + ":" + managementPort + "/q/health/");
  }

  /** Where the program's callers expect it. */
  public int port(Program program) {
    return wiring.port(program);
  }

  public String url() {
    return wiring.url(Program.GATEWAY);
  }

  public String adminToken() {
    return wiring.adminToken();
  }

  public String bootstrapServers() {
    return wiring.bootstrapServers();
  }

  public Database database(Program program) {
    return wiring.database(program);
  }

  public Child kafka() {
    return kafka;
  }

  public Child postgres() {
    return postgres;
  }

  public Workspace workspace() {
    return supervisor.workspace();
  }

  public Path files() {
    return wiring.files();
  }

  /** Ends every child, and leaves the folder for reading. */
  public void stop() {
    supervisor.close();
  }
}
