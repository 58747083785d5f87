package dev.attestry.local.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataFolderTest {
  @TempDir Path path;

  @Test
  void oneLauncherHoldsItAtATime() {
    DataFolder first = take().orElseThrow();
    assertThat(take()).isEmpty();

    first.close();

    assertThat(take()).hasValueSatisfying(DataFolder::close);
  }

  @Test
  void someoneElsesFolderIsLeftAlone() throws IOException {
    Files.createDirectory(path.resolve("programs"));

    assertThatThrownBy(this::take).hasMessageContaining("not Attestry's");
    assertThat(path.toFile().list()).containsExactly("programs");
  }

  @Test
  void lostSecretsAreNotReplacedOverExistingData() throws IOException {
    try (DataFolder folder = take().orElseThrow()) {
      Files.createDirectory(path.resolve("postgres"));

      assertThatThrownBy(folder::secrets).hasMessageContaining("secrets.env is missing");
    }
  }

  @Test
  void aPreviousPortIsGivenUpWhenSomethingElseHasIt() throws IOException {
    int previous;
    try (DataFolder folder = take().orElseThrow()) {
      previous = folder.port("KAFKA");
    }

    try (var other = new ServerSocket(previous, 1, InetAddress.getLoopbackAddress());
        DataFolder folder = take().orElseThrow()) {
      assertThat(folder.port("KAFKA")).isNotEqualTo(other.getLocalPort());
    }
  }

  private Optional<DataFolder> take() {
    return DataFolder.take(path, line -> {});
  }
}
