package dev.attestry.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A JVM of its own, as a user would start it, with its output in a file. */
final class JavaProgram implements AutoCloseable {
  static final String TEST_CLASS_PATH = System.getProperty("java.class.path");

  private final Path log;
  private final Process process;

  JavaProgram(Path folder, Map<String, String> environment, String... arguments)
      throws IOException {
    log = Files.createTempFile(folder, "output", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1");
    builder.command().addAll(List.of(arguments));
    builder.environment().putAll(environment);
    process =
        builder
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
  }

  String output() throws IOException {
    return new String(Files.readAllBytes(log), UTF_8);
  }

  /** Waits for a successful exit, and returns the output. */
  String finish() throws IOException, InterruptedException {
    assertThat(process.waitFor(Stack.PATIENCE.toSeconds(), TimeUnit.SECONDS))
        .as("%s", output())
        .isTrue();
    assertThat(process.exitValue()).as("%s", output()).isZero();
    return output();
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
