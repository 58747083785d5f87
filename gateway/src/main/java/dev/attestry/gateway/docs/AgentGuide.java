package dev.attestry.gateway.docs;

import dev.attestry.platform.settings.PlatformSettings;

/** The text at /llms.txt, in the form that llmstxt.org proposes. */
public final class AgentGuide {
  private AgentGuide() {}

  public static String text(PlatformSettings settings) {
    return BundledText.read("llms.txt").replace("{url}", settings.url(""));
  }
}
