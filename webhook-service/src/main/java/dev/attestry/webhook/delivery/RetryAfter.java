package dev.attestry.webhook.delivery;

import io.netty.handler.codec.DateFormatter;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The Retry-After header: seconds or an HTTP date (RFC 9110, 10.2.3). */
final class RetryAfter {
  static final Duration LONGEST = Duration.ofHours(24);

  private RetryAfter() {}

  /** Zero for a header that is absent, unreadable or in the past. */
  static Duration parse(@Nullable String header, Instant now) {
    if (header == null) {
      return Duration.ZERO;
    }
    String text = header.strip();
    if (text.matches("\\d+")) {
      return Duration.ofSeconds(
          new BigInteger(text).min(BigInteger.valueOf(LONGEST.toSeconds())).longValue());
    }
    return Optional.ofNullable(DateFormatter.parseHttpDate(text))
        .map(date -> Duration.between(now, date.toInstant()))
        .filter(wait -> !wait.isNegative())
        .map(wait -> wait.compareTo(LONGEST) > 0 ? LONGEST : wait)
        .orElse(Duration.ZERO);
  }
}
