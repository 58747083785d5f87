package dev.attestry.platform.http;

import dev.attestry.platform.json.Json;
import dev.attestry.platform.problem.Problem;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the query parameters that narrow a list. */
public final class Filter {
  private Filter() {}

  /** The constant that a parameter names; null without the parameter; a 422 for any other text. */
  public static <E extends Enum<E>> @Nullable E oneOf(
      Class<E> type, String parameter, @Nullable String value) {
    if (value == null) {
      return null;
    }
    return Arrays.stream(type.getEnumConstants())
        .filter(constant -> Json.name(constant).equals(value))
        .findFirst()
        .orElseThrow(() -> Problem.invalid(parameter, "must be " + choices(type)));
  }

  /** The time that a parameter gives; null without the parameter; a 422 for any other text. */
  public static @Nullable Instant time(String parameter, @Nullable String value) {
    try {
      // The + of an offset that nobody escaped arrives as a space.
      return value == null ? null : StrictTimes.instant(value.replace(' ', '+'));
    } catch (DateTimeException e) {
      throw Problem.invalid(parameter, "must be an RFC 3339 time, such as 2030-01-31T12:00:00Z");
    }
  }

  static String choices(Class<?> type) {
    return Arrays.stream(type.getEnumConstants())
        .map(constant -> Json.name((Enum<?>) constant))
        .collect(Collectors.joining(", ", "one of ", ""));
  }
}
