package dev.attestry.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import io.modelcontextprotocol.client.McpClient;
import io.modelcontextprotocol.client.McpSyncClient;
import io.modelcontextprotocol.client.transport.HttpClientStreamableHttpTransport;
import io.modelcontextprotocol.json.schema.JsonSchemaValidator.ValidationResponse;
import io.modelcontextprotocol.spec.McpSchema;
import java.net.URI;
import java.net.http.HttpClient;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/** The official SDK's client, which holds every answer to its tool's output schema. */
final class Agent implements AutoCloseable {
  static final String EVERY_TOOLSET =
      "?toolsets=identity,org,sessions,identities,cases,findings,checks,workflows,lists,destructive";

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final JsonSchemaFactory SCHEMAS =
      JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012);

  /** The text of each successful answer, by its tool. */
  final Map<String, String> heard = new HashMap<>();

  private final McpSyncClient client;

  Agent(String key, String query) {
    this("Bearer " + key, query, List.of(Stack.RUNNING.url()));
  }

  /** Each request goes to the next of the gateways. */
  Agent(String authorization, String query, List<String> gateways) {
    AtomicInteger turn = new AtomicInteger();
    client =
        McpClient.sync(
                HttpClientStreamableHttpTransport.builder(gateways.get(0))
                    .httpRequestCustomizer(
                        (request, method, uri, body, context) -> {
                          int next = method.equals("POST") ? turn.getAndIncrement() : 0;
                          request
                              .uri(
                                  URI.create(gateways.get(next % gateways.size()) + "/mcp" + query))
                              .version(HttpClient.Version.HTTP_1_1)
                              .header("Authorization", authorization);
                        })
                    .build())
            .jsonSchemaValidator(Agent::validate)
            .enableCallToolSchemaCaching(true)
            .initializationTimeout(Stack.PATIENCE)
            .requestTimeout(Stack.PATIENCE)
            .build();
    client.initialize();
  }

  List<McpSchema.Tool> tools() {
    return client.listTools().tools();
  }

  JsonNode call(String tool, Map<String, ?> arguments) {
    McpSchema.CallToolResult result = send(tool, arguments);
    assertThat(result.isError()).as("%s: %s", tool, text(result)).isFalse();
    heard.merge(tool, text(result), String::concat);
    return JSON.valueToTree(result.structuredContent());
  }

  /** The text of a call that must fail. */
  String error(String tool, Map<String, ?> arguments) {
    McpSchema.CallToolResult result = send(tool, arguments);
    assertThat(result.isError()).as("%s: %s", tool, text(result)).isTrue();
    return text(result);
  }

  @Override
  public void close() {
    client.close();
  }

  private McpSchema.CallToolResult send(String tool, Map<String, ?> arguments) {
    return client.callTool(
        McpSchema.CallToolRequest.builder(tool).arguments(new HashMap<>(arguments)).build());
  }

  private static String text(McpSchema.CallToolResult result) {
    return ((McpSchema.TextContent) result.content().get(0)).text();
  }

  /** The SDK's own validator needs a later version of this library than the other tests have. */
  private static ValidationResponse validate(Map<String, Object> schema, Object content) {
    JsonNode value = JSON.valueToTree(content);
    var faults = SCHEMAS.getSchema(JSON.<JsonNode>valueToTree(schema)).validate(value);
    return faults.isEmpty()
        ? ValidationResponse.asValid(value.toString())
        : ValidationResponse.asInvalid(faults.toString());
  }
}
