package dev.attestry.system;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An AsyncAPI document, read as one JSON Schema for each part of each event. */
record AsyncApi(JsonNode document) {
  private static final JsonSchemaFactory VALIDATORS =
      JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7);

  /** The channel of webhooks, which has no address. */
  static final String WEBHOOK = "webhook";

  /**
   * @param channel a topic, or {@link #WEBHOOK}
   * @param name {@code headers}, {@code payload}, or {@code opened} for what the seal holds
   */
  record Part(String channel, String type, String name) {
    @Override
    public String toString() {
      return channel + " " + type + " " + name;
    }
  }

  static AsyncApi parse(String yaml) throws IOException {
    return new AsyncApi(new YAMLMapper().readTree(yaml));
  }

  Map<Part, JsonNode> parts() {
    Map<Part, JsonNode> parts = new LinkedHashMap<>();
    for (JsonNode channel : document.get("channels")) {
      String address = channel.get("address").asText(WEBHOOK);
      for (JsonNode message : channel.get("messages")) {
        JsonNode opened = resolve(message.get("payload")).at("/properties/personal/x-opens-to");
        for (String type : types(message)) {
          parts.put(new Part(address, type, "headers"), message.get("headers"));
          parts.put(new Part(address, type, "payload"), message.get("payload"));
          if (!opened.isMissingNode()) {
            parts.put(new Part(address, type, "opened"), opened);
          }
        }
      }
    }
    return parts;
  }

  Shape shape(JsonNode schema) {
    return Shape.of(schema, this::resolve);
  }

  /** What the validator refuses, and the members that it allows but the document does not name. */
  List<String> faults(Part part, JsonNode value) {
    JsonNode schema = parts().get(part);
    if (schema == null) {
      return List.of(part + " is not documented");
    }
    ObjectNode whole = document.deepCopy();
    whole.retain("components").putArray("allOf").add(schema);
    return Stream.concat(
            VALIDATORS.getSchema(whole).validate(value).stream().map(ValidationMessage::getMessage),
            shape(schema).unnamed("", value).map(path -> path + " is not documented"))
        .map(fault -> part + " " + fault)
        .toList();
  }

  private static List<String> types(JsonNode message) {
    JsonNode onKafka = message.at("/headers/properties/ce_type/const");
    return onKafka.isTextual()
        ? List.of(onKafka.asText())
        : message
            .requiredAt("/payload/properties/type/enum")
            .valueStream()
            .map(JsonNode::asText)
            .toList();
  }

  private JsonNode resolve(JsonNode schema) {
    return schema.has("$ref")
        ? document.requiredAt(schema.get("$ref").asText().substring(1))
        : schema;
  }
}
