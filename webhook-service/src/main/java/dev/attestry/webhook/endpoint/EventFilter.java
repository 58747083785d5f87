package dev.attestry.webhook.endpoint;

import dev.attestry.platform.problem.FieldError;
import dev.attestry.platform.problem.Problem;
import java.util.ArrayList;
import java.util.List;

/** The events that an endpoint wants. A pattern is a type, or the start of one followed by *. */
record EventFilter(List<String> patterns) {
  private static final String WILDCARD = "*";
  static final EventFilter EVERYTHING = new EventFilter(List.of(WILDCARD));

  /** Refuses a pattern that could never match, which would otherwise lose events in silence. */
  static EventFilter of(List<String> patterns) {
    if (patterns.isEmpty()) {
      throw Problem.invalid("events", "must not be empty; leave it out to get every event");
    }
    List<FieldError> errors = new ArrayList<>();
    for (int i = 0; i < patterns.size(); i++) {
      String pattern = patterns.get(i);
      if (EventTypes.ALL.stream().noneMatch(type -> matches(pattern, type))) {
        errors.add(
            new FieldError(
                "events[" + i + "]",
                "matches no event type; give a type such as kyc.validation_approved, or the start of one followed by *, such as kyc.*"));
      }
    }
    if (!errors.isEmpty()) {
      throw Problem.invalid(errors);
    }
    return new EventFilter(patterns.stream().distinct().toList());
  }

  boolean accepts(String type) {
    return patterns.stream().anyMatch(pattern -> matches(pattern, type));
  }

  List<String> types() {
    return EventTypes.ALL.stream().filter(this::accepts).toList();
  }

  private static boolean matches(String pattern, String type) {
    return pattern.endsWith(WILDCARD)
        ? type.regionMatches(0, pattern, 0, pattern.length() - 1)
        : type.equals(pattern);
  }
}
