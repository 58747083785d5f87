package dev.attestry.local.stack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.attestry.local.process.Jvm;
import dev.attestry.local.process.Workspace;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProgramTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void onlyTokenServiceRunsWithC2(Program program) throws Exception {
    List<String> command =
        Jvm.command(
            new Workspace(folder),
            program.heapMegabytes(),
            program.compilers(),
            List.of("-XX:+PrintFlagsFinal", "-version"));

    Process jvm = new ProcessBuilder(command).redirectErrorStream(true).start();

    assertThat(new String(jvm.getInputStream().readAllBytes(), UTF_8))
        .containsPattern("TieredStopAtLevel += " + (program == Program.TOKEN ? 4 : 1));
    assertThat(jvm.waitFor()).isZero();
  }
}
