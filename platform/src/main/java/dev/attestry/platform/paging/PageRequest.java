package dev.attestry.platform.paging;

import dev.attestry.platform.id.Ids;
import dev.attestry.platform.problem.Problem;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * The {@code limit} and {@code cursor} of a list, taken as a {@code @BeanParam}. Select {@link
 * #rows()} rows with {@code id < before() ORDER BY id DESC}, then call {@link #page}.
 */
public final class PageRequest {
  private static final int DEFAULT_LIMIT = 20;
  private static final int MAX_LIMIT = 100;
  private static final String AFTER_EVERY_ID = "~";

  @QueryParam("limit")
  @Parameter(
      description = "How many items to return.",
      schema =
          @Schema(type = SchemaType.INTEGER, minimum = "1", maximum = "100", defaultValue = "20"))
  @Nullable String limit;

  @QueryParam("cursor")
  @Parameter(description = "The `next_cursor` of the previous page.")
  @Nullable String cursor;

  /** One more than the limit, which tells whether another page follows. */
  public int rows() {
    if (limit == null) {
      return DEFAULT_LIMIT + 1;
    }
    int asked = limit.matches("\\d{1,3}") ? Integer.parseInt(limit) : 0;
    if (asked < 1 || asked > MAX_LIMIT) {
      throw Problem.invalid("limit", "must be a whole number from 1 to " + MAX_LIMIT);
    }
    return asked + 1;
  }

  /** For a list that is not ordered by id, and so reads the cursor itself. */
  public Optional<String> cursor() {
    return Optional.ofNullable(cursor).filter(text -> !text.isEmpty());
  }

  public String before() {
    if (cursor == null || cursor.isEmpty()) {
      return AFTER_EVERY_ID;
    }
    if (!Ids.isId(cursor)) {
      throw Problem.invalid("cursor", "must be the next_cursor of an earlier page");
    }
    return cursor;
  }

  public <R, V> Page<V> page(List<R> found, Function<R, String> id, Function<R, V> view) {
    List<R> shown = found.subList(0, Math.min(found.size(), rows() - 1));
    String next = found.size() > shown.size() ? id.apply(shown.get(shown.size() - 1)) : null;
    return new Page<>(shown.stream().map(view).toList(), next);
  }
}
