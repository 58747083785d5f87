package dev.attestry.gateway.mcp;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.attestry.gateway.tool.Api;
import dev.attestry.gateway.tool.Tool;
import dev.attestry.gateway.tool.ToolError;
import dev.attestry.gateway.tool.Toolset;
import dev.attestry.platform.audit.AuditTrail;
import dev.attestry.platform.http.RequestBodies;
import dev.attestry.platform.id.Ids;
import dev.attestry.platform.json.Json;
import dev.attestry.platform.problem.Problem;
import dev.attestry.platform.problem.Problems;
import io.modelcontextprotocol.spec.McpSchema.CallToolResult;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/** Takes every call past the guards, and writes its one audit entry however it ends. */
@Singleton
final class ToolCalls {
  private static final Logger LOG = Logger.getLogger(ToolCalls.class);
  private static final int SHORTEST_REASON = 10;

  private final RequestBodies bodies;
  private final DestructiveBudget budget;
  private final AuditTrail audit;

  ToolCalls(RequestBodies bodies, DestructiveBudget budget, AuditTrail audit) {
    this.bodies = bodies;
    this.budget = budget;
    this.audit = audit;
  }

  CallToolResult call(Api api, Selection selection, Tool<?> tool, JsonNode arguments) {
    ObjectNode scrubbed = Scrubber.scrub(tool, arguments);
    ObjectNode result;
    try {
      result = run(api, selection, tool, arguments);
    } catch (RuntimeException fault) {
      ToolError error = fault instanceof ToolError own ? own : ToolError.of(Problems.of(fault));
      record(api, tool, error.code(), scrubbed, Json.MAPPER.createObjectNode());
      return CallToolResult.builder().isError(true).addTextContent(error.text()).build();
    }
    record(api, tool, "ok", scrubbed, result);
    return CallToolResult.builder()
        .isError(false)
        .structuredContent(result)
        .addTextContent(result.toString())
        .build();
  }

  /** For a call that names no tool, or whose arguments are no object. */
  void refused(Api api) {
    audit.record(
        api.caller(), "mcp.tool.call", null, "invalid_params", Json.MAPPER.createObjectNode());
  }

  private <I extends Record> ObjectNode run(
      Api api, Selection selection, Tool<I> tool, JsonNode arguments) {
    Optional<ToolError> hidden = selection.refusalOf(tool);
    if (hidden.isPresent()) {
      throw hidden.get();
    }
    tool.scopes().forEach(scope -> api.caller().require(tool.name(), scope));
    I input = bodies.read(arguments.isObject() ? Json.write(arguments) : new byte[0], tool.input());
    Supplier<ObjectNode> work = () -> tool.output().narrow(tool.work().apply(api, input));
    if (tool.toolset() != Toolset.DESTRUCTIVE) {
      return work.get();
    }
    if (arguments.path("reason").asText().strip().codePoints().count() < SHORTEST_REASON) {
      throw Problem.invalid(
          "reason",
          "must have at least %d characters, apart from spaces around them"
              .formatted(SHORTEST_REASON));
    }
    return budget.spendOn(api.caller(), work);
  }

  /** Its resource is the first that the call names, or else the one that it made. */
  private void record(
      Api api, Tool<?> tool, String outcome, ObjectNode arguments, ObjectNode result) {
    String resource =
        Stream.concat(arguments.propertyStream(), result.propertyStream())
            .filter(member -> member.getKey().equals("id") || member.getKey().endsWith("_id"))
            .map(member -> member.getValue().asText())
            .filter(Ids::isId)
            .findFirst()
            .orElse(null);
    try {
      audit.record(api.caller(), "mcp." + tool.action(), resource, outcome, arguments);
    } catch (RuntimeException e) {
      // The call is over, and its services have their own entries. The model must hear how it
      // ended.
      LOG.errorf(
          e,
          "No audit entry for mcp.%s by %s, which ended as %s",
          tool.action(),
          api.caller().id(),
          outcome);
    }
  }
}
