package dev.attestry.kyc.zone;

import dev.attestry.kyc.ocr.Patch;
import dev.attestry.kyc.ocr.TextBox;
import dev.attestry.kyc.photo.GrayImage;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Follows a line of fixed-pitch print to its ends from any piece of it. Text detectors lose runs of
 * fillers and recognisers miscount them, so the cells are counted here, from the ink.
 */
final class RowTracer {
  private static final int CELL = 12;
  private static final int ROWS = 18;
  private static final int MARGIN = 4;
  private static final int GROWTH = 5;
  private static final int ROUNDS = 10;
  private static final int FEWEST_CELLS = 5;
  private static final int MOST_CELLS = 60;

  /** Perspective changes the pitch along a line, so tracing starts from this short a piece. */
  private static final int SEED_CELLS = 12;

  /** A cell with less than this share of the usual contrast is blank. */
  private static final double BLANK = 0.35;

  private final GrayImage image;

  RowTracer(GrayImage image) {
    this.image = image;
  }

  /** A first guess at the grid of a detected line. */
  Optional<Row> seed(TextBox box) {
    int units = (int) (box.length() / box.thickness());
    if (units < FEWEST_CELLS) {
      return Optional.empty();
    }
    Row ruler =
        Row.straight(
            box.centre(), box.direction().times(box.thickness()), Math.min(units, 2 * SEED_CELLS));
    double period =
        new Rhythm(ruler.patch(image, CELL, CELL, CELL), 0).period(0.55 * CELL, 3.0 * CELL);
    double pitch = box.thickness() * period / CELL;
    int cells = Math.min(SEED_CELLS, (int) (box.length() / pitch));
    return cells < FEWEST_CELLS
        ? Optional.empty()
        : Optional.of(Row.straight(box.centre(), box.direction().times(pitch), cells));
  }

  /** Empty if the print is too short, or goes on for longer than any zone. */
  Optional<Row> trace(Row seed) {
    Optional<Row> row = grow(seed, 0);
    for (int round = 0; round < ROUNDS && row.isPresent(); round++) {
      int before = row.get().size();
      row = grow(row.get(), GROWTH);
      if (row.isPresent() && row.get().size() <= before) {
        break;
      }
    }
    return row;
  }

  private Optional<Row> grow(Row known, int growth) {
    Row wider = known.range(-growth, known.size() + growth);
    double[] drift = new Rhythm(patch(wider), MARGIN).drift(CELL);
    Patch patch = patch(wider.moved(cell -> drift[cell], cell -> 0));
    List<Ink> inks =
        IntStream.range(0, wider.size())
            .mapToObj(cell -> Ink.of(patch.cut(cell * CELL, 0, CELL, ROWS), CELL))
            .toList();
    double[] contrasts = inks.stream().mapToDouble(Ink::contrast).toArray();
    double blank =
        BLANK * Smoothing.median(Arrays.copyOfRange(contrasts, growth, growth + known.size()));
    int from = wider.size() / 2;
    int to = from;
    while (from > 0 && contrasts[from - 1] > blank) {
      from--;
    }
    while (to < wider.size() && contrasts[to] > blank) {
      to++;
    }
    if (to - from < FEWEST_CELLS || to - from > MOST_CELLS) {
      return Optional.empty();
    }
    double[] along = Smoothing.of(Arrays.copyOfRange(drift, from, to), 3);
    double[] down =
        Smoothing.of(inks.subList(from, to).stream().mapToDouble(Ink::sag).toArray(), 5);
    return Optional.of(wider.range(from, to).moved(cell -> along[cell], cell -> down[cell]));
  }

  private Patch patch(Row row) {
    return row.patch(image, CELL, CELL, ROWS);
  }
}
