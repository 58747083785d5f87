package dev.attestry.kyc.specimen;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.io.IOException;
import java.io.InputStream;

/** The typeface of a zone. The specimens use no other, so they look the same on every machine. */
final class OcrB {
  private static final Font FONT = load();

  /** A character's advance, and the height of the middle of a capital, in ems. */
  private static final double ADVANCE = 0.723;

  private static final double MIDDLE = 0.35;

  private OcrB() {}

  /** Draws text from a left edge along a middle line, as outlines so that no hinting bends it. */
  static void draw(Graphics2D canvas, String text, double left, double middle, double pitch) {
    double size = pitch / ADVANCE;
    Font font = FONT.deriveFont((float) size);
    for (int i = 0; i < text.length(); i++) {
      canvas.fill(
          font.createGlyphVector(canvas.getFontRenderContext(), text.substring(i, i + 1))
              .getOutline((float) (left + i * pitch), (float) (middle + MIDDLE * size)));
    }
  }

  private static Font load() {
    try (InputStream file = OcrB.class.getResourceAsStream("/fonts/OCRB.otf")) {
      return Font.createFont(Font.TRUETYPE_FONT, file);
    } catch (IOException | FontFormatException e) {
      throw new IllegalStateException(
          "Drawing specimens needs fontconfig, FreeType and a system font", e);
    }
  }
}
