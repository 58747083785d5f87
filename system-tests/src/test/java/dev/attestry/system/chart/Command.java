package dev.attestry.system.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** What a program that ran to its end left behind. */
public record Command(int status, String output, String errors) {
  public static Command run(List<String> command) {
    try {
      Path output = Files.createTempFile("command", ".out");
      Path errors = Files.createTempFile("command", ".err");
      try {
        Process process =
            new ProcessBuilder(command)
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile())
                .start();
        try {
          int status = process.onExit().orTimeout(10, TimeUnit.MINUTES).join().exitValue();
          return new Command(status, Files.readString(output), Files.readString(errors));
        } finally {
          process.destroyForcibly();
        }
      } finally {
        Files.delete(output);
        Files.delete(errors);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The output of a run that must have succeeded. */
  public String success() {
    assertThat(status).as("%s%n%s", errors, output).isZero();
    return output;
  }
}
