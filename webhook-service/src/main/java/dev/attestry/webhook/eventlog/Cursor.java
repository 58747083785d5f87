package dev.attestry.webhook.eventlog;

import dev.attestry.platform.problem.Problem;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A place in the log. Unlike an event's id, it stays good when retention has taken the event. */
record Cursor(long position, long ordinal) {
  static final Cursor START = new Cursor(0, 0);
  static final Cursor END = new Cursor(Long.MAX_VALUE, 0);

  private static final Pattern FORM = Pattern.compile("cur_([0-7][0-9a-f]{15})([0-7][0-9a-f]{15})");

  static Cursor parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw Problem.invalid("cursor", "must be the next_cursor of an earlier page");
    }
    return new Cursor(Long.parseLong(parts.group(1), 16), Long.parseLong(parts.group(2), 16));
  }

  String text() {
    return "cur_%016x%016x".formatted(position, ordinal);
  }
}
