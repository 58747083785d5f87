package dev.attestry.gateway.toolset;

import static dev.attestry.gateway.tool.Tool.Output.one;
import static dev.attestry.gateway.tool.Tool.Output.page;

import dev.attestry.gateway.tool.Tool;
import dev.attestry.gateway.tool.Tool.Effect;
import dev.attestry.gateway.tool.Toolset;
import dev.attestry.gateway.tool.Untrusted;
import dev.attestry.platform.caller.Scopes;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The organization and its keys. */
final class OrgTools {

  record Nothing() {}

  record Me(
      String organizationId,
      Untrusted organizationName,
      boolean livemode,
      String keyId,
      List<String> scopes) {}

  record Key(
      String id,
      Untrusted name,
      List<String> scopes,
      Instant createdAt,
      @Nullable Instant expiresAt,
      @Nullable Instant revokedAt) {}

  record Period(
      @Schema(description = "30 days before until by default; 366 at most.")
          @Nullable Instant since,
      @Schema(description = "Now by default.") @Nullable Instant until) {}

  record Usage(
      Instant since,
      Instant until,
      long sessions,
      Map<String, Long> byStatus,
      Map<String, Long> byWorkflow,
      Map<String, Long> byDay) {}

  static final List<Tool<?>> ALL =
      List.of(
          reads()
              .tool(
                  "whoami",
                  "org.whoami",
                  """
              Shows the organization, the mode and the scopes of this connection's key. Call it to
              learn whether you act on real people (livemode), or why a tool is refused.
              """,
                  Nothing.class,
                  one(Me.class),
                  "GET /v1/me"),
          reads(Scopes.API_KEYS_READ)
              .tool(
                  "list_api_keys",
                  "api_key.list",
                  "Lists the secret keys of this mode, revoked ones too, without their secrets.",
                  Paging.class,
                  page(Key.class),
                  "GET /v1/api-keys"),
          reads(Scopes.SESSIONS_READ)
              .tool(
                  "get_usage_stats",
                  "usage.get",
                  "Counts the sessions created in a period, by their current status, by workflow and by day.",
                  Period.class,
                  one(Usage.class),
                  "GET /v1/usage"));

  private OrgTools() {}

  private static Tool.Family reads(String... scopes) {
    return Tool.family(Toolset.ORG, Effect.READS, scopes);
  }
}
