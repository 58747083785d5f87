package dev.attestry.local.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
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
  void aFolderOfSomeonesFilesKeepsThemAndItsMode() throws IOException {
    Files.writeString(path.resolve("local.env"), "mine");
    var mode = PosixFilePermissions.fromString("rwxr-xr-x");
    Files.setPosixFilePermissions(path, mode);

    assertThatThrownBy(this::take).hasMessageContaining("not Attestry's");
    assertThat(path.resolve("local.env")).hasContent("mine");
    assertThat(Files.getPosixFilePermissions(path)).isEqualTo(mode);
  }

  @Test
  void redirectedOutputAndSystemFilesDoNotMakeItSomeoneElses() throws IOException {
    Files.createDirectory(path.resolve("lost+found"));
    for (String name : List.of(".DS_Store", "up.log", "nohup.out")) {
      Files.createFile(path.resolve(name));
    }

    assertThat(take()).hasValueSatisfying(DataFolder::close);
  }

  @Test
  void localEnvLastsUntilTheNextLauncherHoldsTheFolder() throws IOException {
    DataFolder first = take().orElseThrow();
    Path env = Files.createFile(first.envFile());
    assertThat(take()).isEmpty();
    first.close();
    assertThat(env).exists();

    take().orElseThrow().close();

    assertThat(env).doesNotExist();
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
