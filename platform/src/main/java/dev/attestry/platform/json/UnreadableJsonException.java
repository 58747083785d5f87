package dev.attestry.platform.json;

import com.fasterxml.jackson.databind.JsonMappingException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Says where JSON departs from its type, and never what it holds. */
public final class UnreadableJsonException extends RuntimeException {
  UnreadableJsonException(Class<?> type, @Nullable IOException fault) {
    super(
        "Not the JSON of a "
            + type.getSimpleName()
            + (fault instanceof JsonMappingException at && !at.getPath().isEmpty()
                ? " at " + at.getPathReference()
                : ""));
  }
}
