package dev.attestry.local.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SupervisorTest {
  /** Takes a while to stop, and then notes that it did. */
  private static final String SERVER =
      "trap 'sleep $2; echo $0 >> stopped; exit' TERM; touch $0.up; while :; do sleep 0.1; done";

  private final List<String> reports = new CopyOnWriteArrayList<>();
  private Workspace workspace;
  private Supervisor supervisor;

  @BeforeEach
  void open(@TempDir Path folder) {
    workspace = Workspace.create(folder);
    supervisor = Supervisor.detached(workspace, reports::add);
  }

  @AfterEach
  void close() {
    supervisor.close();
  }

  @Test
  void aChildThatDiesIsRestarted() {
    Child child = ready("a", 0, workspace.ownerMark());
    long first = child.pid();

    ProcessHandle.of(first).orElseThrow().destroyForcibly();

    await().until(() -> child.pid() != first);
    assertThat(workspace.pidFile("a")).hasContent(Long.toString(child.pid()));
    assertThat(reports).singleElement().asString().contains("a exited with status 137");
  }

  @Test
  void restartsSlowDownUntilAChildStaysUp() {
    var backoff = new Backoff();

    Stream<Long> delays =
        Stream.of(5, 5, 5, 5, 5, 5, 5, 600)
            .map(uptime -> backoff.after(Duration.ofSeconds(uptime)).toSeconds());

    assertThat(delays).containsExactly(1L, 2L, 4L, 8L, 16L, 30L, 30L, 1L);
  }

  @Test
  void closingStopsHigherTiersFirstAndLeavesNothing() {
    List<Long> pids =
        Stream.of(ready("front", 1, ""), ready("store", 0, "")).map(Child::pid).toList();

    supervisor.close();

    assertThat(workspace.root().resolve("stopped")).hasContent("front\nstore");
    assertThat(pids).allMatch(pid -> ProcessHandle.of(pid).isEmpty());
    assertThat(workspace.root().resolve("run")).isEmptyDirectory();
    assertThat(reports).isEmpty();
  }

  @Test
  void closingEndsAStartUpInProgress() {
    Child slow = supervisor.start(script("slow", "exec sleep 600"));
    var starting = CompletableFuture.runAsync(slow::awaitReady);

    supervisor.close();

    assertThatThrownBy(starting::join).hasCauseInstanceOf(LaunchException.class);
    assertThatThrownBy(() -> supervisor.start(script("late", "exec sleep 600")))
        .hasMessageContaining("the stack is stopping");
  }

  @Test
  void aFailedStartShowsWhatThisRunLogged() throws Exception {
    Files.writeString(workspace.log("broken"), "from an earlier run\n");
    Child child = supervisor.start(script("broken", "echo 'no such setting' >&2; exit 3"));

    assertThatThrownBy(child::awaitReady)
        .hasMessageContainingAll("broken failed to start (exit status 3)", "no such setting")
        .hasMessageNotContaining("earlier run");
  }

  @Test
  void leftoversAreEndedOnlyIfTheyCarryTheFoldersMark() {
    Child own = started("own", 0, workspace.ownerMark());
    Child stranger = started("stranger", 0, new Workspace(Path.of("/other")).ownerMark());

    new Leftovers(workspace, reports::add).end(List.of("own", "stranger", "absent"));

    await().until(() -> ProcessHandle.of(own.pid()).isEmpty());
    assertThat(ProcessHandle.of(stranger.pid())).isPresent();
    assertThat(workspace.root().resolve("run")).isEmptyDirectory();
  }

  private Child ready(String name, int tier, String mark) {
    Child child = started(name, tier, mark);
    child.awaitReady();
    return child;
  }

  private Child started(String name, int tier, String mark) {
    List<String> command = List.of("/bin/sh", "-c", SERVER, name, mark, "0." + 4 * tier);
    Path up = workspace.root().resolve(name + ".up");
    Child child =
        supervisor.start(new ChildSpec(name, command, System.getenv(), () -> true, "TERM", tier));
    await().until(() -> Files.exists(up));
    return child;
  }

  private static ChildSpec script(String name, String script) {
    List<String> command = List.of("/bin/sh", "-c", script);
    return new ChildSpec(name, command, System.getenv(), () -> false, "TERM", 0);
  }
}
