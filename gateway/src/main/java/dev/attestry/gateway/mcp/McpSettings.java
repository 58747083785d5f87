package dev.attestry.gateway.mcp;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.List;
import java.util.Optional;

@ConfigMapping(prefix = "attestry.mcp")
interface McpSettings {
  /** The web origins, beside the public URL's, whose pages may call /mcp. */
  Optional<List<String>> allowedOrigins();

  /** For each key, apart from its REST budget. */
  @WithDefault("120")
  int requestsPerMinute();
}
