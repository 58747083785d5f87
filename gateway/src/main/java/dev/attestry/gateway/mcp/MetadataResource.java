package dev.attestry.gateway.mcp;

import dev.attestry.gateway.toolset.Catalog;
import dev.attestry.platform.caller.Anonymous;
import dev.attestry.platform.settings.PlatformSettings;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestResponse;

/** RFC 9728. It names no authorization server, since keys are not had by OAuth. */
@Path(MetadataResource.PATH)
public class MetadataResource {
  static final String PATH = "/.well-known/oauth-protected-resource";

  private final PlatformSettings settings;

  MetadataResource(PlatformSettings settings) {
    this.settings = settings;
  }

  record Metadata(
      String resource,
      String resourceName,
      List<String> bearerMethodsSupported,
      List<String> scopesSupported,
      String resourceDocumentation) {}

  @GET
  @Path(McpResource.PATH)
  @Anonymous
  @Operation(operationId = "getMcpMetadata", summary = "How to authenticate at /mcp")
  public RestResponse<Metadata> ofMcp() {
    List<String> scopes =
        Catalog.TOOLS.stream().flatMap(tool -> tool.scopes().stream()).distinct().sorted().toList();
    return RestResponse.ResponseBuilder.ok(
            new Metadata(
                settings.url(McpResource.PATH),
                "Attestry",
                List.of("header"),
                scopes,
                settings.url("/llms.txt")))
        .header("Access-Control-Allow-Origin", "*")
        .build();
  }

  @GET
  @Anonymous
  @Operation(
      operationId = "getResourceMetadata",
      summary = "The same, for clients that ask at the root")
  public RestResponse<Metadata> ofRoot() {
    return ofMcp();
  }
}
