package dev.attestry.local.stack;

import dev.attestry.local.postgres.Database;
import dev.attestry.local.process.Child;
import dev.attestry.local.process.Cleanup;
import dev.attestry.local.process.Folders;
import dev.attestry.local.process.Ports;
import dev.attestry.local.process.Supervisor;
import dev.attestry.local.process.Workspace;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * The five packaged programs on a given Kafka and PostgreSQL, for black-box tests. They stop, and
 * their folder goes, on {@link #close} or when the JVM exits.
 */
public final class Deployment implements AutoCloseable {
  private final ProgramSettings settings;
  private final Workspace workspace;
  private final Map<Program, Child> children;
  private final Cleanup cleanup;

  private Deployment(
      ProgramSettings settings,
      Workspace workspace,
      Map<Program, Child> children,
      Cleanup cleanup) {
    this.settings = settings;
    this.workspace = workspace;
    this.children = children;
    this.cleanup = cleanup;
  }

  /**
   * Returns once all five are ready.
   *
   * @param databases makes an empty database, given a program's id
   * @param extra a program's further environment variables, which override the usual ones
   */
  public static Deployment start(
      Installation installation,
      String bootstrapServers,
      Function<String, Database> databases,
      Function<Program, Map<String, String>> extra) {
    Cleanup cleanup = Cleanup.atExit();
    try {
      Workspace workspace = Workspace.temporary();
      cleanup.add(() -> Folders.delete(workspace.root()));
      Supervisor supervisor = Supervisor.attached(workspace, System.err::println);
      cleanup.add(supervisor::close);
      var wiring =
          new Wiring(
              bootstrapServers,
              Wiring.perProgram(program -> databases.apply(program.id())),
              Wiring.perProgram(program -> Ports.pick()),
              new Remembered(workspace.root().resolve("secrets.env")),
              workspace.root().resolve("files"),
              installation.models(System.getenv()));
      var settings = new ProgramSettings(wiring, System.getenv());
      var starter = new ProgramStarter(installation, supervisor, settings);
      var children = Wiring.perProgram(program -> starter.start(program, extra.apply(program)));
      Child.awaitReady(supervisor.children(), child -> {});
      return new Deployment(settings, workspace, children, cleanup);
    } catch (RuntimeException e) {
      cleanup.close();
      throw e;
    }
  }

  /** The gateway's public URL, which is also the issuer of tokens. */
  public String url() {
    return settings.publicUrl();
  }

  /** The program's own address, past the gateway. */
  public String url(Program program) {
    return settings.wiring().url(program);
  }

  public String adminToken() {
    return settings.wiring().adminToken();
  }

  public Database database(Program program) {
    return settings.wiring().database(program);
  }

  public Path log(Program program) {
    return workspace.log(program.id());
  }

  public void stop(Program program) {
    child(program).stop();
  }

  /** As {@code kill -9}. */
  public void kill(Program program) {
    child(program).kill();
  }

  /** Stops the program if it runs, starts it on its old port, and waits until it is ready. */
  public void restart(Program program) {
    child(program).stop();
    child(program).start();
    child(program).awaitReady();
  }

  @Override
  public void close() {
    cleanup.close();
  }

  private Child child(Program program) {
    return Objects.requireNonNull(children.get(program));
  }
}
