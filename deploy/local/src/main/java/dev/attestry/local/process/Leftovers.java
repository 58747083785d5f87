package dev.attestry.local.process;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Children that outlived a launcher which was killed. Only the folder's lock holder may ask. */
public record Leftovers(Workspace workspace, Consumer<String> report) {
  private static final Duration GRACE = Duration.ofSeconds(15);

  /** Ends those of the named children that are provably this workspace's. */
  public void end(List<String> names) {
    List<ProcessHandle> own = names.stream().flatMap(name -> find(name).stream()).toList();
    BooleanSupplier gone = () -> own.stream().noneMatch(this::isOwn);
    own.forEach(ProcessHandle::destroy);
    if (!Waiting.until(gone, GRACE)) {
      own.stream().filter(this::isOwn).forEach(ProcessHandle::destroyForcibly);
      if (!Waiting.until(gone, GRACE)) {
        throw new LaunchException("Could not end these processes of an earlier run: " + own);
      }
    }
    names.forEach(name -> Folders.delete(workspace.pidFile(name)));
  }

  private Optional<ProcessHandle> find(String name) {
    try {
      long pid = Long.parseLong(Files.readString(workspace.pidFile(name)).strip());
      Optional<ProcessHandle> process = ProcessHandle.of(pid).filter(this::isOwn);
      if (process.isPresent()) {
        report.accept("Stopping " + name + ", left running by an earlier launcher");
      }
      return process;
    } catch (IOException | NumberFormatException noPid) {
      return Optional.empty();
    }
  }

  /** Also false for a dead process that nobody has reaped, which still counts as alive. */
  private boolean isOwn(ProcessHandle process) {
    return process.info().commandLine().orElse("").contains(workspace.ownerMark());
  }
}
