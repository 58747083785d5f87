package dev.attestry.platform.id;

import java.math.BigInteger;
import java.security.SecureRandom;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;

/**
 * Prefixed ids of 32 characters: 56 bits of time, so that they sort by age and serve as paging
 * cursors, then 104 random bits, so that they cannot be guessed. Store them {@code COLLATE "C"}.
 */
public final class Ids {
  private static final Pattern FORM = Pattern.compile("[a-z]{2,8}_[0-9a-v]{32}");
  private static final SecureRandom RANDOM = new SecureRandom();
  private static final AtomicLong LAST_MICROS = new AtomicLong();

  private Ids() {}

  /** A new id such as {@code ses_0p1…} for the prefix {@code ses}. */
  public static String next(String prefix) {
    long now = ChronoUnit.MICROS.between(Instant.EPOCH, Instant.now());
    long micros = LAST_MICROS.updateAndGet(last -> Math.max(last + 1, now));
    return format(prefix, micros, new BigInteger(104, RANDOM));
  }

  /** Sorts before every id made from that time on, and after every earlier one. */
  public static String earliest(String prefix, Instant time) {
    long micros = time.toEpochMilli() * 1000;
    return format(prefix, Math.max(0, Math.min(micros, (1L << 56) - 1)), BigInteger.ZERO);
  }

  private static String format(String prefix, long micros, BigInteger random) {
    String digits = BigInteger.valueOf(micros).shiftLeft(104).or(random).toString(32);
    return prefix + "_" + "0".repeat(32 - digits.length()) + digits;
  }

  /** The prefix, then 256 random bits as 43 letters and digits. */
  public static String secret(String prefix) {
    String alphabet = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    StringBuilder secret = new StringBuilder(prefix);
    RANDOM.ints(43, 0, alphabet.length()).forEach(i -> secret.append(alphabet.charAt(i)));
    return secret.toString();
  }

  public static boolean isId(String text) {
    return FORM.matcher(text).matches();
  }
}
