package dev.attestry.kyc.models;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelFolderTest {
  @TempDir Path directory;

  @Test
  void folderWithoutAManifestIsNamed() {
    assertThatThrownBy(() -> ModelFolder.open(directory))
        .hasMessageContaining(directory.resolve("manifest.json") + " is missing");
  }

  @Test
  void missingOrAlteredModelIsNamed() throws IOException {
    Files.copy(Path.of("src/main/models/manifest.json"), directory.resolve("manifest.json"));
    ModelFolder folder = ModelFolder.open(directory);
    Model model = folder.model("text_detector");

    assertThatThrownBy(() -> folder.verifiedBytes(model))
        .hasMessageContaining(model.file() + " is missing");

    Files.writeString(directory.resolve(model.file()), "other weights");

    assertThatThrownBy(() -> folder.verifiedBytes(model))
        .hasMessageContaining(model.file() + " has the SHA-256");
  }

  @Test
  void incompleteEntryNamesWhatItLacks() throws IOException {
    Files.writeString(
        directory.resolve("manifest.json"), "{\"models\": [{\"role\": \"text_detector\"}]}");

    assertThatThrownBy(() -> ModelFolder.open(directory))
        .hasMessageContainingAll("manifest.json", "'name'");
  }
}
