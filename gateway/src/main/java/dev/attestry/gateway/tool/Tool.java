package dev.attestry.gateway.tool;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.attestry.platform.json.Json;
import dev.attestry.platform.paging.Page;
import java.util.List;
import java.util.function.BiFunction;

/**
 * One tool. Its answer is read into a record and written out again, so a member that the record
 * does not name cannot reach the model.
 *
 * @param action its audit entry's, after {@code mcp.}
 * @param scopes all are needed
 */
public record Tool<I extends Record>(
    Toolset toolset,
    String name,
    String action,
    Effect effect,
    List<String> scopes,
    String description,
    Class<I> input,
    Output output,
    BiFunction<Api, I, JsonNode> work) {
  public enum Effect {
    READS,
    /** Adds or moves something that can be put back. */
    WRITES,
    /** Also sends an email or an SMS. */
    SENDS,
    /** Removes or decides something. */
    OVERWRITES
  }

  /**
   * What a tool answers with.
   *
   * @param paged the answer is a list of this record
   */
  public record Output(Class<? extends Record> type, boolean paged) {
    private static final ObjectMapper WITHOUT_NULLS =
        Json.MAPPER.copy().setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL);

    public static Output one(Class<? extends Record> type) {
      return new Output(type, false);
    }

    public static Output page(Class<? extends Record> type) {
      return new Output(type, true);
    }

    public ObjectNode schema() {
      return paged ? Schemas.ofPage(type) : Schemas.of(type);
    }

    public ObjectNode narrow(JsonNode answer) {
      return WITHOUT_NULLS.valueToTree(
          paged
              ? new Page<>(
                  answer.path("data").valueStream().map(item -> Json.read(item, type)).toList(),
                  answer.path("next_cursor").textValue())
              : Json.read(answer, type));
    }
  }

  /** Tools that share a toolset, an effect and scopes. */
  public record Family(Toolset toolset, Effect effect, List<String> scopes) {
    /** One that makes a single request. */
    public <I extends Record> Tool<I> tool(
        String name,
        String action,
        String description,
        Class<I> input,
        Output output,
        String route) {
      return tool(
          name, action, description, input, output, (api, arguments) -> api.call(route, arguments));
    }

    public <I extends Record> Tool<I> tool(
        String name,
        String action,
        String description,
        Class<I> input,
        Output output,
        BiFunction<Api, I, JsonNode> work) {
      return new Tool<>(
          toolset,
          name,
          action,
          effect,
          scopes,
          description.strip().replace('\n', ' '),
          input,
          output,
          work);
    }
  }

  public static Family family(Toolset toolset, Effect effect, String... scopes) {
    return new Family(toolset, effect, List.of(scopes));
  }
}
