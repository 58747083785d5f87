package dev.attestry.local.bench.webhooks;

import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;

/** A run numbers its events from 0. The number is part of the id, and decides the endpoint. */
record Serials(int from, int to) {
  private static final int FIRST_DIGIT = "evt_01".length();
  private static final int DIGITS = 10;

  /** Like a real id, it has 32 characters after the prefix, sorts by age and ends at random. */
  static String id(String prefix, int serial) {
    var random = ThreadLocalRandom.current();
    return prefix
        + "_01"
        + Long.toString(10_000_000_000L + serial).substring(1)
        + HexFormat.of().toHexDigits(random.nextLong())
        + HexFormat.of().toHexDigits((short) random.nextInt());
  }

  static int of(String eventId) {
    return Integer.parseInt(eventId, FIRST_DIGIT, FIRST_DIGIT + DIGITS, 10);
  }

  static int endpoint(int serial) {
    return serial % Plan.ENDPOINTS;
  }

  int count() {
    return to - from;
  }

  IntStream stream() {
    return IntStream.range(from, to);
  }
}
