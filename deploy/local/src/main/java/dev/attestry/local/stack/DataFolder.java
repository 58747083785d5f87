package dev.attestry.local.stack;

import dev.attestry.local.kafka.KafkaBroker;
import dev.attestry.local.postgres.EmbeddedPostgres;
import dev.attestry.local.process.LaunchException;
import dev.attestry.local.process.Leftovers;
import dev.attestry.local.process.Ports;
import dev.attestry.local.process.Workspace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A stack's folder, locked to this launcher. The system frees the lock however it ends. */
public final class DataFolder implements AutoCloseable {
  private static final String LOCK = "attestry.lock";
  private static final String ENV = "local.env";

  private final Workspace workspace;
  private final FileChannel lock;
  private final Set<Integer> given = new HashSet<>();

  private DataFolder(Workspace workspace, FileChannel lock) {
    this.workspace = workspace;
    this.lock = lock;
  }

  /** Takes the folder and clears what the last launcher left in it. Empty if it is in use. */
  public static Optional<DataFolder> take(Path folder, Consumer<String> report) {
    try {
      prepare(folder);
      FileChannel lock =
          FileChannel.open(
              folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (!tryLock(lock)) {
        lock.close();
        return Optional.empty();
      }
      // Scripts take the file's presence to mean that the stack is ready.
      Files.deleteIfExists(folder.resolve(ENV));
      Workspace workspace = Workspace.create(folder);
      var leftovers = new Leftovers(workspace, report);
      leftovers.end(Stream.of(Program.values()).map(Program::id).toList());
      leftovers.end(List.of(KafkaBroker.NAME, EmbeddedPostgres.NAME));
      return Optional.of(new DataFolder(workspace, lock));
    } catch (IOException e) {
      throw new LaunchException("Cannot use " + folder + " as the data folder: " + e, e);
    }
  }

  /** What the stack that holds the folder wrote once it was ready. */
  public static Optional<LocalEnv> announced(Path folder) {
    return Optional.of(folder.resolve(ENV)).filter(Files::exists).map(LocalEnv::read);
  }

  public Path envFile() {
    return workspace.root().resolve(ENV);
  }

  public Workspace workspace() {
    return workspace;
  }

  Remembered secrets() {
    Path file = workspace.root().resolve("secrets.env");
    if (!Files.exists(file) && Files.exists(workspace.root().resolve(EmbeddedPostgres.NAME))) {
      throw new LaunchException(
          file
              + " is missing, and the data cannot be read without it. Restore it, or start anew"
              + " with another --data folder.");
    }
    return new Remembered(file);
  }

  /** Keeps {@link #port} from giving an inner child this one. */
  void reserve(int port) {
    given.add(port);
    Ports.claim(port);
  }

  /** A free port, the previous run's if possible, so that clients of Kafka find it again. */
  int port(String name) {
    var ports = new Remembered(workspace.root().resolve("ports.env"));
    int port =
        ports
            .find(name)
            .filter(previous -> previous.matches("[1-5]\\d{4}"))
            .map(Integer::valueOf)
            .filter(given::add)
            .filter(Ports::claim)
            .orElseGet(Ports::pick);
    given.add(port);
    ports.putAll(Map.of(name, Integer.toString(port)));
    return port;
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void prepare(Path folder) throws IOException {
    if (Files.isRegularFile(folder)) {
      throw new LaunchException("Cannot use " + folder + " as the data folder: it is a file.");
    }
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    // A slip such as `--data ~` must not lock others out of that folder, or delete from it.
    try (Stream<Path> entries = Files.list(folder)) {
      if (!entries.allMatch(DataFolder::isBystander) && !Files.exists(folder.resolve(LOCK))) {
        throw new LaunchException(
            folder + " holds files that are not Attestry's. Give --data a new or empty folder.");
      }
    }
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
  }

  /** What the system or a redirection of the launcher's output puts in a new folder. */
  private static boolean isBystander(Path entry) {
    String name = entry.getFileName().toString();
    return Files.isDirectory(entry)
        ? name.equals("lost+found")
        : name.equals(".DS_Store") || name.endsWith(".log") || name.endsWith(".out");
  }

  private static boolean tryLock(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldInThisJvm) {
      return false;
    }
  }
}
