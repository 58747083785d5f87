package dev.attestry.kyc.models;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class NativeLibrariesTest {
  @Test
  @EnabledOnOs(OS.LINUX)
  void leavesNoFileForAKilledProcessToStrand() throws IOException {
    NativeLibraries.load();

    assertThat(Files.readAllLines(Path.of("/proc/self/maps")))
        .filteredOn(
            mapping -> mapping.contains("libopencv_java") || mapping.contains("libonnxruntime"))
        .isNotEmpty()
        .allMatch(mapping -> mapping.endsWith("(deleted)"));
  }
}
