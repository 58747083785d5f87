package dev.attestry.kyc.zone;

import java.util.Arrays;

/**
 * The print in one cell.
 *
 * @param contrast between ink and paper, as a share of the paper's brightness, so shade is no loss
 * @param sag how far below the middle of the cell the ink lies, in cell widths
 */
record Ink(double contrast, double sag) {
  static Ink of(float[] cell, int width) {
    float[] sorted = cell.clone();
    Arrays.sort(sorted);
    double ink = sorted[sorted.length / 25];
    double paper = sorted[sorted.length * 3 / 4];
    double threshold = (ink + 2 * paper) / 3;
    int rows = cell.length / width;
    double mass = 1;
    double moment = 0;
    for (int i = 0; i < cell.length; i++) {
      int row = i / width;
      double darkness = Math.max(0, threshold - cell[i]);
      mass += darkness;
      moment += darkness * (row + 0.5 - rows / 2.0);
    }
    return new Ink((paper - ink) / (paper + 20), moment / mass / width);
  }
}
