package dev.attestry.gateway.mcp;

import dev.attestry.gateway.tool.Schemas;
import dev.attestry.gateway.tool.Tool;
import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.spec.McpSchema;

/** A tool as {@code tools/list} shows it. */
final class Descriptions {
  private Descriptions() {}

  static McpSchema.Tool of(Tool<?> tool, McpJsonMapper mapper) {
    String words = tool.name().replace('_', ' ');
    boolean reads = tool.effect() == Tool.Effect.READS;
    String needs =
        tool.scopes().isEmpty() ? "" : " Needs " + String.join(" and ", tool.scopes()) + ".";
    return McpSchema.Tool.builder(tool.name(), mapper, Schemas.of(tool.input()).toString())
        .title(Character.toUpperCase(words.charAt(0)) + words.substring(1))
        .description(tool.description() + needs)
        .outputSchema(mapper, tool.output().schema().toString())
        .annotations(
            McpSchema.ToolAnnotations.builder()
                .readOnlyHint(reads)
                .destructiveHint(tool.effect() == Tool.Effect.OVERWRITES)
                .idempotentHint(reads)
                .openWorldHint(tool.effect() == Tool.Effect.SENDS)
                .build())
        .build();
  }
}
