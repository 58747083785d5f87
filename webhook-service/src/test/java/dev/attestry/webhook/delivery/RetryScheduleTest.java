package dev.attestry.webhook.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RetryScheduleTest {
  private static final Instant NOW = Instant.parse("2030-01-31T12:00:00Z");
  private final RetrySchedule schedule =
      new RetrySchedule(
          List.of(Duration.ofSeconds(5), Duration.ofMinutes(2), Duration.ofHours(24)));

  @Property(seed = "1", tries = 200)
  void delayIsWithinATenthOfThePlan(
      @ForAll @IntRange(min = 1, max = 3) int failed, @ForAll long seed) {
    Duration planned = schedule.delays().get(failed - 1);

    assertThat(schedule.after(failed, Duration.ZERO, new Random(seed)).orElseThrow())
        .isCloseTo(planned, planned.dividedBy(10));
  }

  @Property(seed = "1", tries = 200)
  void retryNeverComesSoonerThanAsked(
      @ForAll @IntRange(max = 86_400) int seconds, @ForAll long seed) {
    Duration asked = Duration.ofSeconds(seconds);

    assertThat(schedule.after(1, asked, new Random(seed)).orElseThrow())
        .isGreaterThanOrEqualTo(asked)
        .isGreaterThanOrEqualTo(Duration.ofMillis(4500));
  }

  @Test
  void retriesAreSpreadOut() {
    Random random = new Random(1);

    assertThat(Stream.generate(() -> schedule.after(2, Duration.ZERO, random)).limit(10))
        .doesNotHaveDuplicates();
  }

  @Test
  void askingForTimeBuysNoFurtherAttempt() {
    assertThat(schedule.after(4, Duration.ofSeconds(1), new Random(1))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      120                           | PT2M
      99999999999999999999999       | PT24H
      Thu, 31 Jan 2030 12:01:30 GMT | PT90S
      Fri, 31 Dec 9999 23:59:59 GMT | PT24H
      Thu, 31 Jan 2030 11:00:00 GMT | PT0S
      -5                            | PT0S
      soon                          | PT0S
      ''                            | PT0S
                                    | PT0S
      """)
  void retryAfterIsReadAndBounded(String header, Duration wait) {
    assertThat(RetryAfter.parse(header, NOW)).isEqualTo(wait);
  }
}
