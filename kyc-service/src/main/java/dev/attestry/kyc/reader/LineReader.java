package dev.attestry.kyc.reader;

import dev.attestry.kyc.mrz.MrzField;
import dev.attestry.kyc.ocr.Patch;
import dev.attestry.kyc.ocr.TextRecognizer;
import dev.attestry.kyc.photo.GrayImage;
import dev.attestry.kyc.zone.Line;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Has the recogniser read a line twice: whole, and then narrower and without its fillers, next to
 * which it tends to drop letters. The grid says which cell each of its answers belongs to.
 */
final class LineReader {
  private static final int FILLER = MrzField.ALPHABET.indexOf(MrzField.FILLER);

  /** Cell widths and the height of a pitch, as shares of the recogniser's line height. */
  private static final double WIDE = 0.5;

  private static final double NARROW = 0.42;
  private static final double PITCH_HEIGHT = 0.64;

  private final TextRecognizer recognizer;
  private final GrayImage image;

  LineReader(TextRecognizer recognizer, GrayImage image) {
    this.recognizer = recognizer;
    this.image = image;
  }

  List<Evidence> read(Line line) {
    int size = line.row().size();
    IntPredicate printed = cell -> cell >= 0 && line.likeliest(cell) != FILLER;
    // Deep inside a run of fillers there is nothing for the recogniser to add.
    IntPredicate nearPrint =
        cell -> IntStream.rangeClosed(cell - 2, Math.min(size - 1, cell + 1)).anyMatch(printed);
    List<Map<Integer, float[]>> passes =
        List.of(pass(line, WIDE, nearPrint), pass(line, NARROW, printed));
    BitSet glare = Glare.cells(image, line.row());
    return IntStream.range(0, size)
        .mapToObj(
            cell ->
                new Evidence(
                    IntStream.range(0, MrzField.ALPHABET.length())
                        .mapToDouble(c -> line.likeness(cell, c))
                        .toArray(),
                    line.quality(),
                    passes.stream()
                        .filter(pass -> pass.containsKey(cell))
                        .map(pass -> pass.get(cell))
                        .toList(),
                    glare.get(cell)))
        .toList();
  }

  /** The characters' probabilities in the cells shown. A run of hidden cells becomes one space. */
  private Map<Integer, float[]> pass(Line line, double width, IntPredicate shown) {
    int height = recognizer.height();
    int cellWidth = (int) Math.round(width * height);
    Patch whole = line.row().patch(image, cellWidth, PITCH_HEIGHT * height, height);
    Map<Integer, Integer> slots = new HashMap<>();
    int next = 1;
    for (int cell = 0; cell < line.row().size(); cell++) {
      if (shown.test(cell)) {
        slots.put(cell, next);
        next += cell + 1 < line.row().size() && shown.test(cell + 1) ? 1 : 2;
      }
    }
    Patch composed = new Patch(next * cellWidth, height);
    composed.fill(255);
    slots.forEach(
        (cell, slot) -> copy(whole, cell * cellWidth, composed, slot * cellWidth, cellWidth));
    float[][] steps = recognizer.score(composed);
    double stepsPerSlot = (double) steps.length / next;
    Map<Integer, float[]> scores = new HashMap<>();
    slots.forEach(
        (cell, slot) ->
            scores.put(cell, peaks(steps, slot * stepsPerSlot, (slot + 1) * stepsPerSlot)));
    return scores;
  }

  /** Copies a cell as black on white, whatever the light that fell on it. */
  private static void copy(Patch from, int left, Patch to, int target, int width) {
    int start = Math.max(0, left - width);
    float[] around =
        from.cut(start, 0, Math.min(from.width(), left + 2 * width) - start, from.height());
    Arrays.sort(around);
    float ink = around[around.length / 50];
    float paper = around[around.length * 3 / 4];
    for (int y = 0; y < from.height(); y++) {
      for (int x = 0; x < width; x++) {
        float stretched = 255 * (from.at(left + x, y) - ink) / (paper - ink + 1);
        to.set(target + x, y, Math.max(0, Math.min(255, stretched)));
      }
    }
  }

  private static float[] peaks(float[][] steps, double from, double to) {
    float[] peaks = new float[MrzField.ALPHABET.length()];
    for (int step = (int) Math.round(from); step < Math.round(to); step++) {
      for (int character = 0; character < peaks.length; character++) {
        peaks[character] = Math.max(peaks[character], steps[step][character]);
      }
    }
    return peaks;
  }
}
