package dev.attestry.platform.http;

import dev.attestry.platform.json.Json;
import dev.attestry.platform.problem.Problem;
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

  static String choices(Class<?> type) {
    return Arrays.stream(type.getEnumConstants())
        .map(constant -> Json.name((Enum<?>) constant))
        .collect(Collectors.joining(", ", "one of ", ""));
  }
}
