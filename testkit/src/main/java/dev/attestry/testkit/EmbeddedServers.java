package dev.attestry.testkit;

import dev.attestry.local.kafka.KafkaBroker;
import dev.attestry.local.postgres.EmbeddedPostgres;
import dev.attestry.local.postgres.PostgresBinaries;
import dev.attestry.local.process.Child;
import dev.attestry.local.process.Cleanup;
import dev.attestry.local.process.Folders;
import dev.attestry.local.process.Ports;
import dev.attestry.local.process.Supervisor;
import dev.attestry.local.process.Workspace;
import dev.attestry.local.stack.Installation;
import dev.attestry.local.stack.Secrets;
import java.nio.file.Path;
import java.util.List;

/** The launcher's Kafka and PostgreSQL, in a temporary folder. */
final class EmbeddedServers {
  private EmbeddedServers() {}

  static Servers start() {
    Installation installation = Installation.locate();
    List<Path> classPath = installation.classPath();
    Cleanup cleanup = Cleanup.atExit();
    Workspace workspace = Workspace.temporary();
    cleanup.add(() -> Folders.delete(workspace.root()));
    Supervisor supervisor = Supervisor.attached(workspace, System.err::println);
    cleanup.add(supervisor::close);
    try {
      var kafka = KafkaBroker.start(supervisor, classPath, Ports.pick(), Ports.pick(), false);
      Path binaries = PostgresBinaries.install(classPath, installation.cache());
      var postgres =
          EmbeddedPostgres.start(supervisor, binaries, Ports.pick(), Secrets.token(), false);
      Child.awaitReady(supervisor.children(), child -> {});
      return new Servers(kafka.bootstrapServers(), postgres.server());
    } catch (RuntimeException e) {
      cleanup.close();
      throw e;
    }
  }
}
