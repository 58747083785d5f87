package dev.attestry.kyc.zone;

import dev.attestry.kyc.ocr.TextDetector;
import dev.attestry.kyc.photo.GrayImage;
import java.util.List;
import java.util.Optional;

/** Finds a machine readable zone in a photo, at any angle. Thread-safe. */
public final class ZoneFinder {
  /** A document that fills the frame is found at the small size, for a fraction of the time. */
  private static final double[] DETECTOR_SIZES = {0.5, 1};

  private final TextDetector detector;
  private final List<Glyphs> styles;

  public ZoneFinder(TextDetector detector) {
    this.detector = detector;
    styles = Glyphs.styles();
  }

  /** The zone's lines, from the top. */
  public Optional<List<Line>> find(GrayImage image) {
    ZoneSearch search = new ZoneSearch(image, styles);
    for (double size : DETECTOR_SIZES) {
      Optional<List<Line>> zone = search.follow(detector.detect(image, size));
      if (zone.isPresent()) {
        return zone;
      }
    }
    return Optional.empty();
  }
}
