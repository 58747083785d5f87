package dev.attestry.platform.http;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.type.LogicalType;
import dev.attestry.platform.json.Json;
import dev.attestry.platform.problem.Problem;
import java.io.IOException;
import java.util.Collection;
import java.util.Map;

/**
 * Reads a request's JSON with no guessing, and says in the caller's terms what is wrong with it.
 */
final class StrictJson {
  /** Jackson reads no number of over 1,000 characters, and writing one can make it longer. */
  private static final int MAX_DIGITS = 900;

  private final int maxDepth;
  private final ObjectMapper mapper;

  StrictJson(int maxDepth) {
    this.maxDepth = maxDepth;
    JsonFactory factory =
        JsonFactory.builder()
            .streamReadConstraints(
                StreamReadConstraints.builder().maxNestingDepth(maxDepth).build())
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();
    mapper =
        Json.spelling(new ObjectMapper(factory))
            .registerModule(StrictTimes.module())
            .setDefaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS);
    for (CoercionInputShape shape : CoercionInputShape.values()) {
      mapper.coercionConfigDefaults().setCoercion(shape, CoercionAction.Fail);
    }
    mapper
        .coercionConfigFor(LogicalType.Float)
        .setCoercion(CoercionInputShape.Integer, CoercionAction.TryConvert);
  }

  /** No body at all reads as {@code {}}. */
  <T> T read(byte[] body, Class<T> type) {
    JsonNode tree = parse(body);
    if (tree.isMissingNode()) {
      tree = mapper.createObjectNode();
    }
    if (!tree.isObject()) {
      throw Problem.invalid("body", "must be a JSON object");
    }
    checkValues(tree, "");
    try {
      return mapper.treeToValue(tree, type);
    } catch (JsonMappingException e) {
      throw Problem.invalid(field(e), fault(e));
    } catch (JsonProcessingException e) {
      throw Problem.invalid("body", "has a value that is out of range");
    }
  }

  private JsonNode parse(byte[] body) {
    try {
      return mapper.readTree(body);
    } catch (StreamConstraintsException e) {
      throw Problem.invalid(
          "body",
          e.getOriginalMessage().contains("nesting")
              ? "is nested deeper than the limit of %d levels".formatted(maxDepth)
              : "has a number or a member name that is too long");
    } catch (JsonProcessingException e) {
      JsonLocation at = requireNonNullElse(e.getLocation(), JsonLocation.NA);
      String cause =
          e instanceof MismatchedInputException
              ? "Text follows the JSON value"
              : e.getOriginalMessage().split(": | \\(for | \\(start", 2)[0];
      throw malformed(
          "%s at line %d, column %d".formatted(cause, at.getLineNr(), at.getColumnNr()));
    } catch (IOException e) {
      throw malformed("It is not UTF-8");
    } catch (NumberFormatException e) {
      throw Problem.invalid("body", "has a number that is out of range");
    }
  }

  private static Problem malformed(String cause) {
    return new Problem(400, "malformed_json", "The body is not valid JSON. " + cause + ".");
  }

  private static void checkValues(JsonNode node, String path) {
    if (node.isTextual()) {
      checkText(node.textValue(), path, "must not contain ");
    }
    if (node.isNumber()
        && Math.abs((long) node.decimalValue().scale()) + node.decimalValue().precision()
            > MAX_DIGITS) {
      throw Problem.invalid(path, "is out of range");
    }
    for (int i = 0; node.isArray() && i < node.size(); i++) {
      checkValues(node.get(i), path + "[" + i + "]");
    }
    for (Map.Entry<String, JsonNode> member : node.properties()) {
      checkText(member.getKey(), path.isEmpty() ? "body" : path, "has a member name with ");
      checkValues(
          member.getValue(), path.isEmpty() ? member.getKey() : path + "." + member.getKey());
    }
  }

  /** PostgreSQL cannot store a NUL, and half a surrogate pair has no UTF-8 form. */
  private static void checkText(String text, String field, String lead) {
    if (text.indexOf('\0') >= 0) {
      throw Problem.invalid(field, lead + "a NUL character");
    }
    if (text.codePoints().anyMatch(point -> Character.getType(point) == Character.SURROGATE)) {
      throw Problem.invalid(field, lead + "an unpaired surrogate");
    }
  }

  private static String field(JsonMappingException fault) {
    StringBuilder path = new StringBuilder();
    for (JsonMappingException.Reference step : fault.getPath()) {
      path.append(
          step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName());
    }
    return path.isEmpty() ? "body" : path.substring(1);
  }

  private static String fault(JsonMappingException fault) {
    if (fault instanceof UnrecognizedPropertyException) {
      return "is not a known member";
    }
    if (fault instanceof MismatchedInputException mismatch && mismatch.getTargetType() != null) {
      return "must be " + expected(mismatch.getTargetType());
    }
    return "is out of range";
  }

  private static String expected(Class<?> type) {
    if (type.isEnum()) {
      return Filter.choices(type);
    }
    if (Collection.class.isAssignableFrom(type)) {
      return "an array";
    }
    return switch (type.getSimpleName()) {
      case "String" -> "a string";
      case "Integer", "int", "Long", "long" -> "a whole number";
      case "Double", "double", "BigDecimal" -> "a number";
      case "Boolean", "boolean" -> "true or false";
      case "LocalDate" -> "a date written YYYY-MM-DD";
      case "Instant" -> "an RFC 3339 time such as 2030-01-31T12:00:00Z";
      default -> "an object";
    };
  }
}
