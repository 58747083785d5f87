package dev.attestry.gateway.mcp;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.attestry.gateway.tool.Api;
import dev.attestry.platform.caller.Anonymous;
import dev.attestry.platform.http.RequestBodies;
import dev.attestry.platform.json.Json;
import dev.attestry.platform.problem.Problem;
import io.modelcontextprotocol.spec.McpSchema;
import io.modelcontextprotocol.spec.McpSchema.ErrorCodes;
import io.modelcontextprotocol.spec.McpSchema.JSONRPCRequest;
import io.modelcontextprotocol.spec.McpSchema.JSONRPCResponse;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Streamable HTTP with no session and no stream: any replica answers any POST, as plain JSON. */
@Path(McpResource.PATH)
public class McpResource {
  static final String PATH = "/mcp";

  private final Admission admission;
  private final RequestBodies bodies;
  private final Server server;
  private final ToolCalls calls;

  McpResource(Admission admission, RequestBodies bodies, Server server, ToolCalls calls) {
    this.admission = admission;
    this.bodies = bodies;
    this.server = server;
    this.calls = calls;
  }

  @POST
  @Anonymous
  @Operation(operationId = "callMcp", summary = "One MCP message. It authenticates for itself")
  public Response receive(HttpServerRequest http, InputStream body) {
    Api api = admission.admit(http);
    Selection selection = Selection.of(http.params());
    byte[] bytes = bodies.bytes(body, http.getHeader("Content-Length"));
    ObjectNode message;
    try {
      message = bodies.read(bytes, ObjectNode.class);
    } catch (Problem e) {
      int code =
          e.code().equals("malformed_json") ? ErrorCodes.PARSE_ERROR : ErrorCodes.INVALID_REQUEST;
      return error(400, NullNode.getInstance(), code, requireNonNull(e.getMessage()));
    }
    JsonNode id = message.path("id");
    boolean hasId = id.isTextual() || (id.isIntegralNumber() && id.canConvertToLong());
    String method = message.path("method").asText();
    if (!message.path("jsonrpc").asText().equals(McpSchema.JSONRPC_VERSION)
        || (message.has("id") && !hasId)
        || (method.isBlank() && !message.has("result") && !message.has("error"))) {
      return error(
          400,
          NullNode.getInstance(),
          ErrorCodes.INVALID_REQUEST,
          "The body must be one JSON-RPC 2.0 message.");
    }
    String version = http.getHeader("MCP-Protocol-Version");
    if (version != null
        && !Server.VERSIONS.contains(version)
        && !method.equals(McpSchema.METHOD_INITIALIZE)) {
      return error(
          400,
          hasId ? id : NullNode.getInstance(),
          ErrorCodes.INVALID_REQUEST,
          "MCP-Protocol-Version must be one of " + Server.VERSIONS + ".");
    }
    // A notification or a response has nothing to change in a server without state.
    return hasId && !method.isBlank()
        ? answer(api, selection, message)
        : Response.accepted().build();
  }

  private Response answer(Api api, Selection selection, ObjectNode message) {
    JsonNode params =
        message.has("params") ? message.get("params") : Json.MAPPER.createObjectNode();
    var request =
        new JSONRPCRequest(
            message.get("method").asText(),
            Server.WIRE.convertValue(message.get("id"), Object.class),
            Server.WIRE.convertValue(params, Object.class));
    JSONRPCResponse response =
        server.answer(
            request, selection, tool -> calls.call(api, selection, tool, params.path("arguments")));
    if (response.error() != null && request.method().equals(McpSchema.METHOD_TOOLS_CALL)) {
      calls.refused(api);
    }
    return json(200, Server.WIRE.valueToTree(response));
  }

  private static Response error(int status, JsonNode id, int code, String text) {
    ObjectNode body =
        Json.MAPPER.createObjectNode().put("jsonrpc", McpSchema.JSONRPC_VERSION).set("id", id);
    body.putObject("error").put("code", code).put("message", text);
    return json(status, body);
  }

  private static Response json(int status, JsonNode body) {
    return Response.status(status)
        .type(MediaType.APPLICATION_JSON)
        .header("Cache-Control", "no-store")
        .entity(Json.write(body))
        .build();
  }
}
