package dev.attestry.local.bench.webhooks;

import dev.attestry.local.bench.Samples;
import dev.attestry.local.process.LaunchException;
import java.util.stream.IntStream;

/** The latency of nine healthy endpoints at a steady rate, while the tenth answers or hangs. */
record Isolation(EventWriter writer, CountingReceiver receiver, Arrivals arrivals) {
  private static final int TENTH = 0;
  private static final long INTERVAL_NANOS = 1_000_000_000L / Plan.STEADY_PER_SECOND;

  /** Counts from when an event was due to be written, so a stall cannot hide its own victims. */
  Samples healthy(int count) {
    long start = System.nanoTime();
    Serials events = writer.steadily(count, start, INTERVAL_NANOS);
    int[] healthy = events.stream().filter(serial -> Serials.endpoint(serial) != TENTH).toArray();
    Arrivals.await(() -> IntStream.of(healthy).allMatch(arrivals::has), "the healthy endpoints");
    return new Samples(
        IntStream.of(healthy)
            .mapToObj(
                serial ->
                    arrivals.nanos(serial) - start - (serial - events.from()) * INTERVAL_NANOS)
            .sorted()
            .toList());
  }

  Samples besideHanging(int count) {
    receiver.hang(TENTH);
    Samples samples = healthy(count);
    if (receiver.unanswered() == 0) {
      throw new LaunchException("No request reached the hanging endpoint.");
    }
    return samples;
  }
}
