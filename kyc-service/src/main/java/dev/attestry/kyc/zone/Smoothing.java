package dev.attestry.kyc.zone;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Local linear regression: evens out noise without flattening a trend at the ends. */
final class Smoothing {
  private Smoothing() {}

  /** The reach is the standard deviation, in indices, of the window around each value. */
  static double[] of(double[] values, double reach) {
    return IntStream.range(0, values.length).mapToDouble(i -> at(i, values, reach)).toArray();
  }

  static double median(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted[sorted.length / 2];
  }

  private static double at(int index, double[] values, double reach) {
    double total = 0;
    double sumX = 0;
    double sumY = 0;
    double sumXx = 0;
    double sumXy = 0;
    for (int i = 0; i < values.length; i++) {
      double x = i - index;
      double weight = Math.exp(-x * x / (2 * reach * reach));
      total += weight;
      sumX += weight * x;
      sumY += weight * values[i];
      sumXx += weight * x * x;
      sumXy += weight * x * values[i];
    }
    return (sumY * sumXx - sumX * sumXy) / (total * sumXx - sumX * sumX);
  }
}
