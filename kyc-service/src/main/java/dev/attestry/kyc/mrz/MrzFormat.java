package dev.attestry.kyc.mrz;

import java.util.Optional;
import java.util.stream.Stream;

/** The layouts of a machine readable zone (ICAO 9303, parts 4 to 7). */
public enum MrzFormat {
  TD1(3, 30),
  TD2(2, 36),
  TD3(2, 44),
  MRV_A(2, 44),
  MRV_B(2, 36);

  private final int lines;
  private final int width;

  MrzFormat(int lines, int width) {
    this.lines = lines;
    this.width = width;
  }

  /** The format of a zone of this shape. Only the first letter tells a visa from the others. */
  public static Optional<MrzFormat> of(int lines, int width, char firstLetter) {
    return Stream.of(values())
        .filter(format -> format.lines == lines && format.width == width)
        .filter(format -> format == TD1 || format.isVisa() == (firstLetter == 'V'))
        .findFirst();
  }

  public int lines() {
    return lines;
  }

  public int width() {
    return width;
  }

  /** What the standard puts at a position, counted from 0 through the joined lines. */
  public MrzField fieldAt(int position) {
    return Layout.of(this).fieldAt(position);
  }

  boolean isVisa() {
    return this == MRV_A || this == MRV_B;
  }
}
