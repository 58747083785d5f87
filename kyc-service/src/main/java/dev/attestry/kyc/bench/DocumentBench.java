package dev.attestry.kyc.bench;

import dev.attestry.kyc.models.ModelFolder;
import dev.attestry.kyc.ocr.TextDetector;
import dev.attestry.kyc.photo.BadPhotoException;
import dev.attestry.kyc.photo.PhotoDecoder;
import dev.attestry.kyc.reader.DocumentReader;
import dev.attestry.kyc.reader.MrzReading;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Measures the reader on a folder of photos with a labels.tsv, on one thread. */
public final class DocumentBench {
  private final DocumentReader reader;
  private final TextDetector baseline;
  private final PhotoDecoder decoder = new PhotoDecoder();
  private final LocalDate today = LocalDate.now(ZoneOffset.UTC);
  private final List<Outcome> outcomes = new ArrayList<>();
  private final List<Long> readerNanos = new ArrayList<>();
  private final List<Long> baselineNanos = new ArrayList<>();

  private DocumentBench(DocumentReader reader, TextDetector baseline) {
    this.reader = reader;
    this.baseline = baseline;
  }

  public static void main(String[] args) {
    if (args.length != 2) {
      System.err.println("Usage: DocumentBench MODELS_DIR DATA_DIR");
      System.exit(2);
    }
    try {
      System.out.print(run(Path.of(args[0]), Path.of(args[1])));
    } catch (IOException | IllegalStateException e) {
      System.err.println("The benchmark cannot run: " + e.getMessage());
      System.exit(1);
    }
  }

  static String run(Path models, Path data) throws IOException {
    List<Label> labels = Label.readAll(data.resolve("labels.tsv"));
    if (labels.isEmpty()) {
      throw new IOException(data.resolve("labels.tsv") + " lists no photo");
    }
    try (DocumentReader reader = DocumentReader.open(models);
        TextDetector baseline = new TextDetector(ModelFolder.open(models))) {
      DocumentBench bench = new DocumentBench(reader, baseline);
      StringBuilder report = new StringBuilder();
      for (Label label : labels) {
        report.append(bench.measure(label, data.resolve(label.file())));
      }
      return report + bench.summary();
    }
  }

  /** Returns a line for the report, unless the photo was read right and trusted. */
  private String measure(Label label, Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new IOException(file + " is listed in labels.tsv, but missing");
    }
    byte[] photo = Files.readAllBytes(file);
    long start = System.nanoTime();
    Optional<MrzReading> reading = reader.read(photo, today);
    long read = System.nanoTime();
    try {
      baseline.detect(decoder.decode(photo), 1);
    } catch (BadPhotoException e) {
      throw new IOException(file + ": " + e.getMessage(), e);
    }
    baselineNanos.add(System.nanoTime() - read);
    readerNanos.add(read - start);
    Outcome outcome = reading.map(found -> Outcome.of(label, found)).orElse(Outcome.NOT_FOUND);
    outcomes.add(outcome);
    String flags = reading.map(DocumentBench::flags).orElse("");
    return outcome == Outcome.RIGHT
        ? ""
        : String.format(
            Locale.ROOT, "%-22s %-40s %s%n", outcome.description(), label.file(), flags);
  }

  private static String flags(MrzReading reading) {
    return (reading.failingCheckDigits().isEmpty()
            ? ""
            : "failing digits " + reading.failingCheckDigits() + " ")
        + (reading.nameCertain() ? "" : "name uncertain ")
        + (reading.detailsCertain() ? "" : "details uncertain");
  }

  private String summary() {
    StringBuilder table =
        new StringBuilder(
            String.format(Locale.ROOT, "%n%-42s %5d%n", "documents", outcomes.size()));
    table.append(
        String.format(
            Locale.ROOT,
            "%-42s %5d%n",
            "right in number, dates and names",
            count(Outcome.RIGHT) + count(Outcome.RIGHT_FLAGGED)));
    for (Outcome outcome : Outcome.values()) {
      table.append(
          String.format(Locale.ROOT, "  %-40s %5d%n", outcome.description(), count(outcome)));
    }
    double reading = medianMillis(readerNanos);
    double detecting = medianMillis(baselineNanos);
    return table
        + String.format(Locale.ROOT, "%-42s %5.0f%n", "median ms a document", reading)
        + String.format(
            Locale.ROOT, "%-42s %5.0f%n", "median ms for one bare detector pass", detecting)
        + String.format(Locale.ROOT, "%-42s %5.2f%n", "ratio", reading / detecting);
  }

  private int count(Outcome outcome) {
    return Collections.frequency(outcomes, outcome);
  }

  private static double medianMillis(List<Long> nanos) {
    return nanos.stream().sorted().toList().get(nanos.size() / 2) / 1e6;
  }
}
