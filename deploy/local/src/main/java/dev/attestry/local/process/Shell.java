package dev.attestry.local.process;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.List;
import java.util.stream.Stream;

/** What the JDK cannot do to a process, done with the system's own tools. */
public final class Shell {
  private Shell() {}

  /** Whether the command exists and exits with 0. */
  public static boolean succeeds(List<String> command) {
    try {
      var builder = new ProcessBuilder(command).redirectErrorStream(true);
      return builder.redirectOutput(Redirect.DISCARD).start().onExit().join().exitValue() == 0;
    } catch (IOException e) {
      return false;
    }
  }

  public static List<String> concat(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  static void signal(ProcessHandle process, String signal) {
    String pid = Long.toString(process.pid());
    if (signal.equals("TERM")
        || !succeeds(List.of("/bin/sh", "-c", "kill -s \"$0\" \"$1\"", signal, pid))) {
      process.destroy();
    }
  }

  /**
   * A prefix that gives a command its own session and keeps its process id. A terminal sends Ctrl-C
   * to the whole foreground group, which would end Kafka and PostgreSQL under their clients.
   */
  static List<String> ownSession() {
    return Stream.of(
            List.of("setsid"),
            List.of("perl", "-MPOSIX", "-e", "setsid; exec { $ARGV[0] } @ARGV", "--"))
        .filter(prefix -> succeeds(concat(prefix, List.of("true"))))
        .findFirst()
        .orElse(List.of());
  }
}
