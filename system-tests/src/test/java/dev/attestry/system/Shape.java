package dev.attestry.system;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What a JSON Schema promises a reader, with its references and {@code allOf}s folded in. */
final class Shape {
  /** Stands for an array's items in a path. */
  private static final String ITEMS = "[]";

  /** Stands for a map's values in a path. */
  private static final String VALUES = "*";

  private final Set<String> type = new TreeSet<>();
  private final Set<String> values = new TreeSet<>();
  private final Set<String> required = new HashSet<>();
  private final Map<String, Shape> members = new TreeMap<>();

  private Shape() {}

  static Shape of(JsonNode schema, UnaryOperator<JsonNode> resolve) {
    Shape shape = new Shape();
    shape.add(schema, resolve);
    return shape;
  }

  /** The promises of this shape that a later one no longer keeps. */
  Stream<String> brokenBy(String path, Shape later) {
    if (!type.equals(later.type)) {
      return Stream.of(path + " changed from " + type + " to " + later.type);
    }
    return Stream.concat(
        values.stream()
            .filter(value -> !later.values.contains(value))
            .map(value -> path + " lost the value " + value),
        members.keySet().stream().flatMap(name -> memberBrokenBy(path + "/" + name, name, later)));
  }

  /** The value's members that this shape does not name. An object with no names is free-form. */
  Stream<String> unnamed(String path, JsonNode value) {
    if (members.isEmpty() || members.containsKey(VALUES)) {
      return Stream.empty();
    }
    if (members.containsKey(ITEMS)) {
      return value
          .valueStream()
          .flatMap(item -> members.get(ITEMS).unnamed(path + "/" + ITEMS, item));
    }
    return value
        .propertyStream()
        .flatMap(
            member -> {
              Shape shape = members.get(member.getKey());
              String at = path + "/" + member.getKey();
              return shape == null ? Stream.of(at) : shape.unnamed(at, member.getValue());
            });
  }

  private Stream<String> memberBrokenBy(String path, String name, Shape later) {
    if (!later.members.containsKey(name)) {
      return Stream.of(path + " is gone");
    }
    if (required.contains(name) && !later.required.contains(name)) {
      return Stream.of(path + " is no longer required");
    }
    return members.get(name).brokenBy(path, later.members.get(name));
  }

  private void add(JsonNode reference, UnaryOperator<JsonNode> resolve) {
    JsonNode schema = resolve.apply(reference);
    schema.path("allOf").forEach(part -> add(part, resolve));
    Stream.of("type", "format").forEach(keyword -> type.addAll(texts(schema.path(keyword))));
    Stream.of("enum", "const").forEach(keyword -> values.addAll(texts(schema.path(keyword))));
    required.addAll(texts(schema.path("required")));
    BiConsumer<String, JsonNode> member =
        (name, its) -> {
          if (its.isObject()) {
            members.computeIfAbsent(name, unused -> new Shape()).add(its, resolve);
          }
        };
    schema.path("properties").forEachEntry(member);
    member.accept(ITEMS, schema.path("items"));
    member.accept(VALUES, schema.path("additionalProperties"));
  }

  private static List<String> texts(JsonNode oneOrMany) {
    return oneOrMany.isValueNode()
        ? List.of(oneOrMany.asText())
        : oneOrMany.valueStream().map(JsonNode::asText).toList();
  }
}
