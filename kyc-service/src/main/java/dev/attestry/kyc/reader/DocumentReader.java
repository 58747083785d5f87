package dev.attestry.kyc.reader;

import dev.attestry.kyc.models.ModelFolder;
import dev.attestry.kyc.mrz.MrzField;
import dev.attestry.kyc.ocr.TextDetector;
import dev.attestry.kyc.ocr.TextRecognizer;
import dev.attestry.kyc.photo.BadPhotoException;
import dev.attestry.kyc.photo.GrayImage;
import dev.attestry.kyc.photo.PhotoDecoder;
import dev.attestry.kyc.zone.ZoneFinder;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** Reads the machine readable zone in a photo. Thread-safe; a call works on its own thread only. */
public final class DocumentReader implements AutoCloseable {
  private final List<String> models;
  private final double certainty;
  private final TextDetector detector;
  private final TextRecognizer recognizer;
  private final PhotoDecoder decoder;
  private final ZoneFinder finder;

  private DocumentReader(ModelFolder folder) {
    models = folder.models().stream().map(model -> model.name() + "@" + model.version()).toList();
    certainty = folder.model("text_recognizer").threshold("certain");
    detector = new TextDetector(folder);
    try {
      recognizer = new TextRecognizer(folder, MrzField.ALPHABET);
    } catch (IllegalStateException e) {
      detector.close();
      throw e;
    }
    decoder = new PhotoDecoder();
    finder = new ZoneFinder(detector);
  }

  /** Throws an {@link IllegalStateException} that names the file, if one is missing or altered. */
  public static DocumentReader open(Path modelsDirectory) {
    return new DocumentReader(ModelFolder.open(modelsDirectory));
  }

  /** The models in use, each as {@code name@version}. */
  public List<String> models() {
    return models;
  }

  /**
   * Empty if the photo shows no whole and legible zone, or cannot be decoded.
   *
   * @param today settles the centuries of the dates
   */
  public Optional<MrzReading> read(byte[] photo, LocalDate today) {
    GrayImage image;
    try {
      image = decoder.decode(photo);
    } catch (BadPhotoException undecodable) {
      return Optional.empty();
    }
    LineReader lineReader = new LineReader(recognizer, image);
    return finder
        .find(image)
        .map(lines -> lines.stream().map(lineReader::read).toList())
        .flatMap(evidence -> Transcript.of(evidence).reading(today, certainty));
  }

  @Override
  public void close() {
    detector.close();
    recognizer.close();
  }
}
