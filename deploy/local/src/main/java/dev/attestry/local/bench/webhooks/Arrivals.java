package dev.attestry.local.bench.webhooks;

import dev.attestry.local.process.LaunchException;
import dev.attestry.local.process.Waiting;
import java.time.Duration;
import java.util.BitSet;
import java.util.function.BooleanSupplier;

/** When each event first reached the receiver, and what was wrong with the requests. */
final class Arrivals {
  private static final Duration LIMIT = Duration.ofMinutes(10);

  private final long[] nanos;
  private final BitSet seen = new BitSet();
  private int repeats;
  private int verified;
  private int badSignatures;

  Arrivals(int events) {
    nanos = new long[events];
  }

  synchronized void add(int serial, long now) {
    if (seen.get(serial)) {
      repeats++;
    } else {
      seen.set(serial);
      nanos[serial] = now;
    }
  }

  synchronized void signature(boolean valid) {
    if (valid) {
      verified++;
    } else {
      badSignatures++;
    }
  }

  synchronized boolean has(int serial) {
    return seen.get(serial);
  }

  synchronized boolean hasAll(Serials events) {
    return seen.nextClearBit(events.from()) >= events.to();
  }

  synchronized long nanos(int serial) {
    return nanos[serial];
  }

  /** Waits for the events, and returns how many arrived per second since the start. */
  double rate(Serials events, long startNanos) {
    await(() -> hasAll(events), "every event to arrive");
    long last = events.stream().mapToLong(this::nanos).max().orElseThrow();
    return events.count() * 1e9 / (last - startNanos);
  }

  /** A figure counts only if nothing came twice and every sampled signature held. */
  synchronized void requireFaultless() {
    if (repeats > 0 || badSignatures > 0 || verified == 0) {
      throw new LaunchException(
          "The receiver saw %d repeats, %d bad signatures and %d good ones."
              .formatted(repeats, badSignatures, verified));
    }
  }

  static void await(BooleanSupplier condition, String what) {
    if (!Waiting.until(condition, LIMIT)) {
      throw new LaunchException("Waited " + LIMIT.toMinutes() + " minutes for " + what + ".");
    }
  }
}
