package dev.attestry.platform.http;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Dates and times as RFC 3339 text only; Jackson alone also takes numbers, arrays and any year. */
final class StrictTimes<T> extends JsonDeserializer<T> {
  private static final Pattern FOUR_DIGIT_YEAR = Pattern.compile("[1-9]\\d{3}-.*");

  private final Class<T> type;
  private final Function<String, T> parse;

  private StrictTimes(Class<T> type, Function<String, T> parse) {
    this.type = type;
    this.parse = parse;
  }

  static SimpleModule module() {
    return new SimpleModule("strict-times")
        .addDeserializer(LocalDate.class, new StrictTimes<>(LocalDate.class, LocalDate::parse))
        .addDeserializer(Instant.class, new StrictTimes<>(Instant.class, StrictTimes::instant));
  }

  static Instant instant(String text) {
    if (!FOUR_DIGIT_YEAR.matcher(text).matches()) {
      throw new DateTimeException("Not a year of four digits");
    }
    return OffsetDateTime.parse(text).toInstant().truncatedTo(ChronoUnit.MILLIS);
  }

  @Override
  public T deserialize(JsonParser parser, DeserializationContext context) throws IOException {
    if (!parser.hasToken(JsonToken.VALUE_STRING)
        || !FOUR_DIGIT_YEAR.matcher(parser.getText()).matches()) {
      throw MismatchedInputException.from(parser, type, "Not RFC 3339 text");
    }
    try {
      return parse.apply(parser.getText());
    } catch (DateTimeException e) {
      throw MismatchedInputException.from(parser, type, "No such date or time");
    }
  }
}
