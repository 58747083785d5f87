package dev.attestry.gateway.mcp;

import static java.util.Objects.requireNonNull;

import dev.attestry.gateway.tool.Tool;
import dev.attestry.gateway.tool.ToolError;
import dev.attestry.gateway.tool.Toolset;
import dev.attestry.platform.http.Filter;
import dev.attestry.platform.json.Json;
import dev.attestry.platform.problem.Problem;
import io.vertx.core.MultiMap;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The tools that a connection's URL asks for. */
record Selection(Set<Toolset> toolsets, boolean readOnly) {
  /** A misspelt parameter is refused, since to ignore one could leave writes switched on. */
  static Selection of(MultiMap query) {
    for (String name : query.names()) {
      if (!name.equals("toolsets") && !name.equals("read_only")) {
        throw Problem.invalid(name, "is not a known parameter, as toolsets and read_only are");
      }
    }
    if (!List.of("true", "false").containsAll(query.getAll("read_only"))) {
      throw Problem.invalid("read_only", "must be true or false");
    }
    Set<Toolset> toolsets =
        query.contains("toolsets")
            ? query.getAll("toolsets").stream()
                .flatMap(names -> Arrays.stream(names.split(",", -1)))
                .map(name -> requireNonNull(Filter.oneOf(Toolset.class, "toolsets", name.strip())))
                .collect(Collectors.toSet())
            : EnumSet.complementOf(EnumSet.of(Toolset.DESTRUCTIVE));
    return new Selection(toolsets, query.getAll("read_only").contains("true"));
  }

  /** Empty for a tool that is listed and may be called. */
  Optional<ToolError> refusalOf(Tool<?> tool) {
    String advice = "Only whoever set up this connection can change its URL. Tell the user.";
    if (!toolsets.contains(tool.toolset())) {
      return Optional.of(
          new ToolError(
              "toolset_disabled",
              "%s needs %s in the URL's toolsets."
                  .formatted(tool.name(), Json.name(tool.toolset())),
              advice));
    }
    return readOnly && tool.effect() != Tool.Effect.READS
        ? Optional.of(
            new ToolError(
                "read_only",
                tool.name() + " changes something, and the URL has read_only=true.",
                advice))
        : Optional.empty();
  }
}
