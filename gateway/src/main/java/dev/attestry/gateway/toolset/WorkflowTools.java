package dev.attestry.gateway.toolset;

import static dev.attestry.gateway.tool.Tool.Output.one;
import static dev.attestry.gateway.tool.Tool.Output.page;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.attestry.gateway.tool.Api;
import dev.attestry.gateway.tool.Tool;
import dev.attestry.gateway.tool.Tool.Effect;
import dev.attestry.gateway.tool.Toolset;
import dev.attestry.gateway.tool.Untrusted;
import dev.attestry.platform.caller.Scopes;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Workflows. */
final class WorkflowTools {

  private static final Tool.Family READS =
      Tool.family(Toolset.WORKFLOWS, Effect.READS, Scopes.WORKFLOWS_READ);

  record Which(
      @NotNull @Pattern(regexp = Forms.WORKFLOW) String workflow,
      @Schema(description = "The newest by default.") @Nullable @Min(1) Integer version) {}

  record Trigger(
      @NotNull @Pattern(regexp = Forms.WORKFLOW) String workflow,
      @NotNull @Pattern(regexp = Forms.IDENTITY) String identityId,
      @Schema(description = "Where the person goes afterwards.") @Nullable String redirectUrl) {}

  record Summary(String id, Untrusted name, int version, @Nullable Instant createdAt) {}

  record Detail(
      String id,
      Untrusted name,
      int version,
      List<String> nodeTypes,
      @Schema(description = "The nodes, as JSON.") Untrusted definition,
      @Nullable Instant createdAt) {}

  static final List<Tool<?>> ALL =
      List.of(
          READS.tool(
              "list_workflows",
              "workflow.list",
              """
              Lists the organization's stored workflows, newest first. The built-in ones, which are not
              listed, are document, identity, full, age and contact.
              """,
              Paging.class,
              page(Summary.class),
              "GET /v1/workflows"),
          READS.tool(
              "get_workflow",
              "workflow.get",
              "Shows the steps of a workflow, by its id or its built-in name.",
              Which.class,
              one(Detail.class),
              WorkflowTools::read),
          Tool.family(Toolset.WORKFLOWS, Effect.WRITES, Scopes.SESSIONS_WRITE)
              .tool(
                  "trigger_workflow",
                  "workflow.trigger",
                  """
                  Starts a workflow for an identity that exists, to verify them again or further. It returns
                  a new session and its link. What is proved there is added to that identity.
                  """,
                  Trigger.class,
                  one(OpenedSession.class),
                  "POST /v1/sessions"));

  private WorkflowTools() {}

  private static JsonNode read(Api api, Which which) {
    ObjectNode workflow = api.call("GET /v1/workflows/{workflow}", which);
    JsonNode nodes = workflow.path("nodes");
    workflow
        .putArray("node_types")
        .addAll(nodes.valueStream().map(node -> node.get("type")).toList());
    return workflow.put("definition", nodes.toString());
  }
}
