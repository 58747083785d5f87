package dev.attestry.gateway.toolset;

import static dev.attestry.gateway.tool.Tool.Output.one;
import static dev.attestry.gateway.tool.Tool.Output.page;

import dev.attestry.gateway.tool.Tool;
import dev.attestry.gateway.tool.Tool.Effect;
import dev.attestry.gateway.tool.Toolset;
import dev.attestry.gateway.tool.Untrusted;
import dev.attestry.platform.caller.Scopes;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Lists and the blocklist. */
final class ListTools {

  private static final Tool.Family READS =
      Tool.family(Toolset.LISTS, Effect.READS, Scopes.RULES_READ);
  private static final Tool.Family WRITES =
      Tool.family(Toolset.LISTS, Effect.WRITES, Scopes.RULES_WRITE);

  enum Kind {
    DOCUMENT_NUMBER,
    NAME_BIRTHDATE,
    EMAIL,
    PHONE,
    DEVICE,
    IP,
    COUNTRY,
    WALLET,
    EXTERNAL_REF,
    IDENTITY
  }

  record Items(
      @NotNull @Pattern(regexp = Forms.LIST) String listId,
      @Nullable @Min(1) @Max(100) Integer limit,
      @Nullable String cursor) {}

  record Addition(
      @NotNull @Pattern(regexp = Forms.LIST) String listId,
      @NotNull Kind type,
      @NotNull @Size(min = 1, max = 100) List<String> values,
      @Nullable @Size(max = 500) String note) {}

  record Removal(
      @NotNull @Pattern(regexp = Forms.LIST) String listId,
      @NotNull @Pattern(regexp = Forms.ITEM) String itemId) {}

  record Block(
      @Schema(description = "With value.") @Nullable Kind type,
      @Nullable String value,
      @Schema(
              description =
                  "In place of type and value: blocks this decided session's person. It also needs the scope validations:read.")
          @Nullable
          @Pattern(regexp = Forms.SESSION)
          String sessionId,
      @Nullable @Size(max = 500) String note) {}

  record Named(
      String id,
      Untrusted name,
      @Nullable String signal,
      @Schema(description = "The operator's, whose items cannot be read or changed.")
          boolean shared,
      int items,
      Instant createdAt) {}

  record Item(
      String id,
      String type,
      @Schema(description = "Only of a country, an identity or an external_ref.")
          @Nullable Untrusted value,
      @Nullable Untrusted note,
      Instant createdAt) {
    Item {
      value = Set.of("country", "identity", "external_ref").contains(type) ? value : null;
    }
  }

  static final List<Tool<?>> ALL =
      List.of(
          READS.tool(
              "list_blocklist_entries",
              "blocklist.list",
              "Lists the blocklist's entries, newest first. Values that are personal data are left out.",
              Paging.class,
              page(Item.class),
              "GET /v1/blocklist"),
          READS.tool(
              "list_lists",
              "list.list",
              "Lists the named sets of values that rules and the risk score use.",
              OrgTools.Nothing.class,
              page(Named.class),
              "GET /v1/lists"),
          READS.tool(
              "list_list_items",
              "list.list_items",
              "Lists a list's items, newest first. Values that are personal data are left out.",
              Items.class,
              page(Item.class),
              "GET /v1/lists/{list_id}/items"),
          WRITES.tool(
              "add_to_list",
              "list.add",
              "Adds values of one type to a list. A value that is there already keeps its item, whose id is returned.",
              Addition.class,
              page(Item.class),
              "POST /v1/lists/{list_id}/items"),
          Tool.family(Toolset.LISTS, Effect.OVERWRITES, Scopes.RULES_WRITE)
              .tool(
                  "remove_from_list",
                  "list.remove",
                  "Takes an item off a list. It cannot change the blocklist.",
                  Removal.class,
                  one(Done.class),
                  Done.by("DELETE /v1/lists/{list_id}/items/{item_id}")),
          WRITES.tool(
              "add_to_blocklist",
              "blocklist.add",
              """
              Blocks a value, or the person of a session. From then on, verifications that have it are
              rejected and transactions blocked.
              """,
              Block.class,
              page(Item.class),
              "POST /v1/blocklist"));

  private ListTools() {}
}
