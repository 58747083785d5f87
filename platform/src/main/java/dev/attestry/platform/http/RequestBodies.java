package dev.attestry.platform.http;

import dev.attestry.platform.problem.FieldError;
import dev.attestry.platform.problem.Problem;
import dev.attestry.platform.settings.PlatformSettings;
import jakarta.inject.Singleton;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validator;
import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Bounds a JSON body, reads it strictly and checks its constraints. */
@Singleton
public final class RequestBodies {
  private final PlatformSettings.Limits limits;
  private final Validator validator;
  private final StrictJson json;

  RequestBodies(PlatformSettings settings, Validator validator) {
    limits = settings.limits();
    this.validator = validator;
    json = new StrictJson(limits.jsonDepth());
  }

  <T> T read(InputStream body, @Nullable String contentLength, Class<T> type) {
    return read(bytes(body, contentLength), type);
  }

  public byte[] bytes(InputStream body, @Nullable String contentLength) {
    return Bodies.read(body, contentLength, limits.jsonSize().asLongValue(), "The JSON body");
  }

  public <T> T read(byte[] body, Class<T> type) {
    T request = json.read(body, type);
    List<FieldError> errors =
        validator.validate(request).stream()
            .map(violation -> new FieldError(field(violation), violation.getMessage()))
            .sorted(Comparator.comparing(FieldError::field).thenComparing(FieldError::message))
            .toList();
    if (!errors.isEmpty()) {
      throw Problem.invalid(errors);
    }
    return request;
  }

  private static String field(ConstraintViolation<?> violation) {
    return violation
        .getPropertyPath()
        .toString()
        .replaceAll("\\.<[a-z ]+>", "")
        .replaceAll("(?=[A-Z])", "_")
        .toLowerCase(Locale.ROOT);
  }
}
