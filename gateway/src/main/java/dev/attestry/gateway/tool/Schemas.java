package dev.attestry.gateway.tool;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.attestry.platform.json.Json;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.RecordComponent;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The JSON Schema of a record, from the annotations that also check it. It uses no references and
 * no unions, which some models' tool formats refuse.
 */
public final class Schemas {
  private Schemas() {}

  public static ObjectNode of(Class<?> record) {
    ObjectNode schema = typed("object").put("additionalProperties", false);
    ObjectNode properties = schema.putObject("properties");
    ArrayNode required = schema.putArray("required");
    for (RecordComponent component : record.getRecordComponents()) {
      String name =
          PropertyNamingStrategies.SnakeCaseStrategy.INSTANCE.translate(component.getName());
      ObjectNode member = of(component.getAnnotatedType());
      Schema note = component.getAccessor().getAnnotation(Schema.class);
      properties.set(name, note == null ? member : member.put("description", note.description()));
      if (!component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
        required.add(name);
      }
    }
    return schema;
  }

  static ObjectNode ofPage(Class<?> item) {
    ObjectNode schema = typed("object");
    ObjectNode properties = schema.putObject("properties");
    properties.set("data", typed("array").set("items", of(item)));
    properties.set(
        "next_cursor",
        typed("string")
            .put("description", "Pass it as cursor for the next page. Absent on the last."));
    schema.putArray("required").add("data");
    return schema;
  }

  private static ObjectNode of(AnnotatedType type) {
    ObjectNode schema = shapeOf(type);
    String unit = schema.has("items") ? "Items" : "Length";
    for (Annotation annotation : type.getAnnotations()) {
      if (annotation instanceof Pattern pattern) {
        schema.put("pattern", "^(" + pattern.regexp() + ")$");
      } else if (annotation instanceof Size size) {
        schema.put("min" + unit, size.min()).put("max" + unit, size.max());
      } else if (annotation instanceof Min min) {
        schema.put("minimum", min.value());
      } else if (annotation instanceof Max max) {
        schema.put("maximum", max.value());
      }
    }
    return schema;
  }

  private static ObjectNode shapeOf(AnnotatedType type) {
    if (type instanceof AnnotatedParameterizedType generic) {
      AnnotatedType[] arguments = generic.getAnnotatedActualTypeArguments();
      return arguments.length == 1
          ? typed("array").set("items", of(arguments[0]))
          : typed("object").set("additionalProperties", of(arguments[1]));
    }
    Class<?> plain = (Class<?>) type.getType();
    if (plain.isRecord()) {
      return of(plain);
    }
    if (plain.isEnum()) {
      return typed("string").set("enum", Json.MAPPER.valueToTree(plain.getEnumConstants()));
    }
    return switch (plain.getSimpleName()) {
      case "String" -> typed("string");
      case "Instant" -> typed("string").put("format", "date-time");
      case "int", "Integer", "long", "Long" -> typed("integer");
      case "double", "Double" -> typed("number");
      case "boolean", "Boolean" -> typed("boolean");
      case "ObjectNode" -> typed("object");
      default -> throw new IllegalArgumentException("No schema for " + plain);
    };
  }

  private static ObjectNode typed(String type) {
    return Json.MAPPER.createObjectNode().put("type", type);
  }
}
