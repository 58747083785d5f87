package dev.attestry.platform.event;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the record that defines an event's data says about its members. */
public final class Contracts {
  private static final ClassValue<List<RecordComponent>> COMPONENTS =
      new ClassValue<>() {
        @Override
        protected List<RecordComponent> computeValue(Class<?> type) {
          return List.of(type.getRecordComponents());
        }
      };

  private Contracts() {}

  static List<String> personalMembers(Class<? extends Record> type) {
    return COMPONENTS.get(type).stream()
        .filter(component -> component.isAnnotationPresent(Personal.class))
        .map(Contracts::member)
        .toList();
  }

  /** Throws unless every member that is not {@code @Nullable} is there, at any depth. */
  public static void requireComplete(Object value) {
    if (value instanceof Collection<?> items) {
      for (Object item : items) {
        if (item == null) {
          throw new UnreadableRecordException("A list holds a null");
        }
        requireComplete(item);
      }
    } else if (value instanceof Record) {
      for (RecordComponent component : COMPONENTS.get(value.getClass())) {
        Object member = read(component, value);
        if (member != null) {
          requireComplete(member);
        } else if (!component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
          throw new UnreadableRecordException("The member " + member(component) + " is missing");
        }
      }
    }
  }

  private static String member(RecordComponent component) {
    return PropertyNamingStrategies.SnakeCaseStrategy.INSTANCE.translate(component.getName());
  }

  private static @Nullable Object read(RecordComponent component, Object record) {
    try {
      return component.getAccessor().invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("A contract must be a public record", e);
    }
  }
}
