package dev.attestry.gateway.toolset;

import dev.attestry.gateway.tool.Tool;
import java.util.List;
import java.util.stream.Stream;

/** Every tool. */
public final class Catalog {
  public static final List<Tool<?>> TOOLS =
      Stream.of(
              VerificationTools.ALL,
              OrgTools.ALL,
              SessionTools.ALL,
              IdentityTools.ALL,
              CaseTools.ALL,
              FindingTools.ALL,
              CheckTools.ALL,
              WorkflowTools.ALL,
              ListTools.ALL,
              DestructiveTools.ALL)
          .flatMap(List::stream)
          .toList();

  private Catalog() {}
}
