package dev.attestry.platform.openapi;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.eclipse.microprofile.openapi.OASFactory.createSchema;

import com.fasterxml.jackson.databind.PropertyNamingStrategies.SnakeCaseStrategy;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.eclipse.microprofile.openapi.models.parameters.RequestBody;
import org.jboss.jandex.AnnotationValue;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.DotName;
import org.jboss.jandex.FieldInfo;
import org.jboss.jandex.IndexView;
import org.jspecify.annotations.Nullable;

/**
 * Tells client generators what the scanner does not read from a record. In a response, a component
 * is always there unless it is {@link Nullable}. What a request requires is up to its constraints;
 * its nullable members are marked too, or generated clients would send empty lists for them.
 */
final class RecordSchemas {
  private static final DotName NULLABLE = DotName.createSimple(Nullable.class);
  private static final String SCHEMA = "org.eclipse.microprofile.openapi.annotations.media.Schema";
  private static final SnakeCaseStrategy SPELLING = new SnakeCaseStrategy();

  private final OpenAPI api;
  private final List<ClassInfo> records;
  private final Set<String> visited = new HashSet<>();

  RecordSchemas(IndexView index, OpenAPI api) {
    this.api = api;
    records = index.getKnownClasses().stream().filter(ClassInfo::isRecord).toList();
  }

  void markNullability() {
    if (api.getPaths() == null) {
      return;
    }
    List<Operation> operations =
        api.getPaths().getPathItems().values().stream()
            .flatMap(path -> path.getOperations().values().stream())
            .toList();
    operations.stream()
        .flatMap(operation -> operation.getResponses().getAPIResponses().values().stream())
        .flatMap(response -> schemas(response.getContent()))
        .forEach(schema -> visit(schema, true));
    operations.stream()
        .flatMap(operation -> Stream.ofNullable(operation.getRequestBody()))
        .forEach(this::markRequest);
  }

  /** An empty body is read as {@code {}}, so it may be left out where no member is required. */
  private void markRequest(RequestBody body) {
    schemas(body.getContent())
        .forEach(
            schema -> {
              visit(schema, false);
              if (schema.getRef() != null) {
                List<String> required = component(name(schema.getRef())).getRequired();
                body.setRequired(required != null && !required.isEmpty());
              }
            });
  }

  private static Stream<Schema> schemas(@Nullable Content content) {
    return Stream.ofNullable(content)
        .flatMap(each -> each.getMediaTypes().values().stream())
        .flatMap(media -> Stream.ofNullable(media.getSchema()));
  }

  private static String name(String ref) {
    return ref.substring(ref.lastIndexOf('/') + 1);
  }

  private Schema component(String name) {
    return requireNonNull(api.getComponents().getSchemas().get(name), name);
  }

  private void visit(@Nullable Schema schema, boolean response) {
    if (schema == null) {
      return;
    }
    visit(schema.getItems(), response);
    visit(schema.getAdditionalPropertiesSchema(), response);
    properties(schema).values().forEach(property -> visit(property, response));
    String ref = schema.getRef();
    if (ref != null && visited.add(ref)) {
      String name = name(ref);
      Schema named = component(name);
      visit(named, response);
      records.stream()
          .filter(type -> describes(name, named, type))
          .findFirst()
          .ifPresent(type -> mark(named, type, response));
    }
  }

  /** The scanner appends a generic record's arguments to its name: {@code PageSession}. */
  private static boolean describes(String name, Schema schema, ClassInfo type) {
    boolean named =
        type.typeParameters().isEmpty()
            ? name.equals(schemaName(type))
            : name.startsWith(schemaName(type));
    return named && members(type).keySet().containsAll(properties(schema).keySet());
  }

  private static String schemaName(ClassInfo type) {
    return Optional.ofNullable(type.declaredAnnotation(SCHEMA))
        .map(annotation -> annotation.value("name"))
        .map(AnnotationValue::asString)
        .orElse(type.simpleName());
  }

  private static void mark(Schema schema, ClassInfo type, boolean response) {
    Set<String> required = new LinkedHashSet<>(requireNonNullElse(schema.getRequired(), List.of()));
    members(type)
        .forEach(
            (name, field) -> {
              Schema property = properties(schema).get(name);
              if (property == null) {
                return;
              }
              if (field.type().hasAnnotation(NULLABLE) && !required.contains(name)) {
                schema.addProperty(name, orNull(property));
              } else if (response) {
                required.add(name);
              }
            });
    schema.setRequired(required.isEmpty() ? null : List.copyOf(required));
  }

  private static Schema orNull(Schema property) {
    List<SchemaType> types = property.getType();
    if (property.getRef() != null || property.getEnumeration() != null || types == null) {
      return createSchema()
          .description(property.getDescription())
          .addAnyOf(property)
          .addAnyOf(createSchema().addType(SchemaType.NULL));
    }
    return types.contains(SchemaType.NULL) ? property : property.addType(SchemaType.NULL);
  }

  private static Map<String, FieldInfo> members(ClassInfo type) {
    Map<String, FieldInfo> members = new LinkedHashMap<>();
    for (var component : type.recordComponentsInDeclarationOrder()) {
      members.put(SPELLING.translate(component.name()), component.field());
    }
    return members;
  }

  private static Map<String, Schema> properties(Schema schema) {
    return requireNonNullElse(schema.getProperties(), Map.of());
  }
}
