package dev.attestry.local.bench;

import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;

/** Measured durations, in nanoseconds and in order. */
public record Samples(List<Long> sorted) {
  static Samples take(int warmUp, int count, LongSupplier nanos) {
    List<Long> all = LongStream.generate(nanos).limit((long) warmUp + count).boxed().toList();
    return new Samples(all.stream().skip(warmUp).sorted().toList());
  }

  /** The nearest-rank percentile. */
  public double millis(int percentile) {
    int rank = (percentile * sorted.size() + 99) / 100;
    return sorted.get(rank - 1) / 1e6;
  }
}
