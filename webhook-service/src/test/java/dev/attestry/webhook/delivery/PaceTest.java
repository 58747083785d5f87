package dev.attestry.webhook.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class PaceTest {
  private static final Instant START = Instant.parse("2030-01-01T00:00:00Z");

  @Property(seed = "3", tries = 100)
  void noStretchOfTimeExceedsTheRate(
      @ForAll @IntRange(min = 1, max = 1000) int rate,
      @ForAll List<@IntRange(max = 300) Integer> pauses) {
    Pace pace = new Pace(rate, Instant.EPOCH);
    Instant now = START;
    NavigableMap<Instant, Integer> sent = new TreeMap<>();
    for (int pause : pauses) {
      now = now.plusMillis(pause);
      int requests = (int) pace.allowance(now);
      pace = pace.after(requests, now);
      sent.merge(now, requests, Integer::sum);
      int lastSecond =
          sent.tailMap(now.minusSeconds(1), false).values().stream().mapToInt(n -> n).sum();
      assertThat(lastSecond).isLessThanOrEqualTo(rate + rate / 20 + 1);
    }
  }

  @Property(seed = "3", tries = 100)
  void lateDispatcherStillReachesTheRate(
      @ForAll @IntRange(min = 1, max = 1000) int rate,
      @ForAll @IntRange(min = 1, max = 50) int stepMs) {
    Pace pace = new Pace(rate, START);
    long sent = 0;
    for (Instant now = START;
        now.isBefore(START.plusMillis(10_100));
        now = now.plusMillis(stepMs)) {
      int requests = (int) pace.allowance(now);
      pace = pace.after(requests, now);
      sent += requests;
    }
    assertThat(sent).isGreaterThanOrEqualTo(10L * rate);
  }
}
