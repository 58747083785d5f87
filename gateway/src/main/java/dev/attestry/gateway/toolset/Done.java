package dev.attestry.gateway.toolset;

import com.fasterxml.jackson.databind.JsonNode;
import dev.attestry.gateway.tool.Api;
import java.util.function.BiFunction;

/** The answer to a removal. */
record Done(boolean removed) {
  static <I extends Record> BiFunction<Api, I, JsonNode> by(String route) {
    return (api, arguments) -> api.call(route, arguments).put("removed", true);
  }
}
