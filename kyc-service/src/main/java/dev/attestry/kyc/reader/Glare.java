package dev.attestry.kyc.reader;

import dev.attestry.kyc.ocr.Patch;
import dev.attestry.kyc.photo.GrayImage;
import dev.attestry.kyc.zone.Row;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Finds reflections on a line. One can wipe out a stroke and leave a flawless other letter. */
final class Glare {
  private static final int CELL = 12;
  private static final int NEIGHBOURS = 6;

  /** Glare is nearly white, and this much brighter than the paper around it. */
  private static final float WHITE = 248;

  private static final float EXCESS = 20;

  private Glare() {}

  static BitSet cells(GrayImage image, Row row) {
    Patch patch = row.patch(image, CELL, CELL, CELL);
    double[] highlights =
        IntStream.range(0, row.size()).mapToDouble(cell -> highlight(patch, cell)).toArray();
    BitSet cells = new BitSet();
    for (int cell = 0; cell < highlights.length; cell++) {
      double[] around =
          Arrays.copyOfRange(
              highlights,
              Math.max(0, cell - NEIGHBOURS),
              Math.min(highlights.length, cell + NEIGHBOURS + 1));
      Arrays.sort(around);
      cells.set(cell, highlights[cell] > Math.max(WHITE, around[around.length / 4] + EXCESS));
    }
    return cells;
  }

  private static float highlight(Patch patch, int cell) {
    float[] pixels = patch.cut(cell * CELL, 0, CELL, CELL);
    Arrays.sort(pixels);
    return pixels[pixels.length * 19 / 20];
  }
}
