package dev.attestry.gateway.mcp;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.attestry.gateway.tool.Schemas;
import dev.attestry.gateway.tool.Tool;
import dev.attestry.gateway.tool.Toolset;
import dev.attestry.platform.id.Ids;
import dev.attestry.platform.json.Json;
import java.util.Map;

/** What the audit log keeps of a call's arguments: nothing that could be personal or secret. */
final class Scrubber {
  private static final TextNode SCRUBBED = TextNode.valueOf("[scrubbed]");
  private static final int LONGEST_REASON = 500;
  private static final int MOST_ITEMS = 100;

  private Scrubber() {}

  /** Ids, choices and counts stay, and so does the reason for a destructive call. */
  static ObjectNode scrub(Tool<?> tool, JsonNode arguments) {
    ObjectNode kept = Json.MAPPER.createObjectNode();
    for (Map.Entry<String, JsonNode> known :
        Schemas.of(tool.input()).path("properties").properties()) {
      if (arguments.hasNonNull(known.getKey())) {
        kept.set(known.getKey(), scrub(known.getValue(), arguments.get(known.getKey())));
      }
    }
    String reason = arguments.path("reason").textValue();
    if (tool.toolset() == Toolset.DESTRUCTIVE
        && reason != null
        && reason.length() <= LONGEST_REASON) {
      kept.put("reason", reason);
    }
    return kept;
  }

  private static JsonNode scrub(JsonNode schema, JsonNode value) {
    if (value.isArray() && schema.has("items") && value.size() <= MOST_ITEMS) {
      return Json.MAPPER
          .createArrayNode()
          .addAll(value.valueStream().map(item -> scrub(schema.get("items"), item)).toList());
    }
    boolean harmless =
        (value.isInt() && schema.path("type").asText().equals("integer"))
            || (value.isTextual() && Ids.isId(value.textValue()))
            || schema.path("enum").valueStream().anyMatch(value::equals);
    return harmless ? value : SCRUBBED;
  }
}
