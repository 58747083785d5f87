package dev.attestry.kyc.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.attestry.kyc.specimen.Pictures;
import dev.attestry.kyc.specimen.Specimen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentBenchTest {
  private static final Path MODELS = Path.of("target/models");
  private static final String HEADER =
      "file\tdocument_number\tbirth_date\texpiry_date\tsurname\tgiven_names\tnotes\n";

  @TempDir Path data;

  @Test
  void countsAConfidentDisagreementAsWrongWithoutAFlag() throws IOException {
    Files.write(data.resolve("a.jpg"), Pictures.jpeg(Specimen.PASSPORT.picture()));
    Files.writeString(
        data.resolve("labels.tsv"),
        HEADER
            + "a.jpg\tUT4729163\t880314\t400630\tLINDQVIST\tMAJA ELIN\t\n"
            + "a.jpg\tUT4729163\t880314\t400630\tLINDQUIST\tMAJA ELIN\t\n");

    assertThat(DocumentBench.run(MODELS, data))
        .containsPattern("right in number, dates and names +1\\R")
        .containsPattern("wrong without a flag +1\\R")
        .containsPattern("not found +0\\R");
  }

  @Test
  void missingPhotoIsNamed() throws IOException {
    Files.writeString(data.resolve("labels.tsv"), HEADER + "gone.jpg\t1\t880314\t400630\tA\tB\t\n");

    assertThatThrownBy(() -> DocumentBench.run(MODELS, data))
        .hasMessageContaining("gone.jpg is listed");
  }
}
