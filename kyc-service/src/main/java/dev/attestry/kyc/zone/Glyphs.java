package dev.attestry.kyc.zone;

import dev.attestry.kyc.mrz.MrzField;
import dev.attestry.kyc.photo.Mats;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.MatOfByte;
import org.opencv.core.Size;
import org.opencv.imgcodecs.Imgcodecs;
import org.opencv.imgproc.Imgproc;

/** The shapes of OCR-B, the typeface of every zone, at one weight and sharpness of print. */
final class Glyphs {
  static final int WIDTH = 16;
  static final int HEIGHT = 22;
  static final int COUNT = MrzField.ALPHABET.length();

  /** The sheet holds the alphabet side by side, this many times larger than a template. */
  private static final int SHEET_SCALE = 4;

  private final float[][] templates = new float[COUNT][];

  private Glyphs(Mat sheet) {
    for (int glyph = 0; glyph < COUNT; glyph++) {
      float[] pixels = new float[WIDTH * HEIGHT];
      for (int y = 0; y < HEIGHT; y++) {
        float[] row = new float[WIDTH];
        sheet.get(y, glyph * WIDTH, row);
        System.arraycopy(row, 0, pixels, y * WIDTH, WIDTH);
      }
      templates[glyph] = normalized(pixels);
    }
  }

  /** From thin to bold, and from sharp to blurred. The first suits an unknown print. */
  static List<Glyphs> styles() {
    try (Mats mats = new Mats();
        InputStream file = Objects.requireNonNull(Glyphs.class.getResourceAsStream("ocr-b.png"))) {
      Mat sheet =
          mats.own(
              Imgcodecs.imdecode(
                  mats.own(new MatOfByte(file.readAllBytes())), Imgcodecs.IMREAD_GRAYSCALE));
      List<Glyphs> styles = new ArrayList<>();
      for (int boldness : new int[] {1, 0, 2, 3}) {
        for (double blur : new double[] {1.2, 0.6, 0.9, 1.6, 2.1}) {
          Mat styled = mats.own(new Mat());
          Size pen = new Size(2 * boldness + 1, 2 * boldness + 1);
          Imgproc.erode(
              sheet, styled, mats.own(Imgproc.getStructuringElement(Imgproc.MORPH_ELLIPSE, pen)));
          styled.convertTo(styled, CvType.CV_32F);
          Imgproc.resize(
              styled, styled, new Size(), 1.0 / SHEET_SCALE, 1.0 / SHEET_SCALE, Imgproc.INTER_AREA);
          Imgproc.GaussianBlur(styled, styled, new Size(), blur);
          styles.add(new Glyphs(styled));
        }
      }
      return List.copyOf(styles);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The correlation, up to 1, of a glyph with a {@link #normalized} cell. */
  double likeness(int glyph, float[] cell) {
    float[] template = templates[glyph];
    float even = 0;
    float odd = 0;
    for (int i = 0; i < template.length; i += 2) {
      even += template[i] * cell[i];
      odd += template[i + 1] * cell[i + 1];
    }
    return even + odd;
  }

  /** Takes out brightness and contrast, in place. */
  static float[] normalized(float[] pixels) {
    float sum = 0;
    for (float pixel : pixels) {
      sum += pixel;
    }
    float energy = 1;
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] -= sum / pixels.length;
      energy += pixels[i] * pixels[i];
    }
    float scale = (float) (1 / Math.sqrt(energy));
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] *= scale;
    }
    return pixels;
  }
}
