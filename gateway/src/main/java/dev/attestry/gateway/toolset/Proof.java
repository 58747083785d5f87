package dev.attestry.gateway.toolset;

import dev.attestry.platform.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a person can prove in a chat, in the order in which they do. Each is a node and a check. */
enum Proof {
  EMAIL("two_factor_email"),
  PHONE("two_factor_sms"),
  DOCUMENT("document_scan");

  private static final String END = "end";

  private final String nodeType;

  Proof(String nodeType) {
    this.nodeType = nodeType;
  }

  /** A workflow in which anything but success leads to the end, where it approves nothing. */
  static List<Map<String, ?>> workflow(List<Proof> proofs) {
    List<String> order = Stream.concat(proofs.stream().map(Json::name), Stream.of(END)).toList();
    List<Map<String, ?>> nodes = new ArrayList<>();
    nodes.add(Map.of("id", "start", "type", "start", "outcome", order.get(0)));
    for (int i = 0; i < proofs.size(); i++) {
      nodes.add(proofs.get(i).node(order.get(i + 1)));
    }
    nodes.add(Map.of("id", END, "type", END));
    return nodes;
  }

  private Map<String, ?> node(String next) {
    return this == DOCUMENT
        ? Map.of(
            "id",
            Json.name(this),
            "type",
            nodeType,
            "outcomes",
            Map.of("scanSuccess", next, "userCancelled", END, "scanTimeout", END))
        : Map.of(
            "id",
            Json.name(this),
            "type",
            nodeType,
            "expirySeconds",
            600,
            "maxAttempts",
            5,
            "outcomes",
            Map.of(
                "verified",
                next,
                "failed_unverified",
                END,
                "delivery_failed",
                END,
                "cancelled",
                END,
                "error",
                END));
  }
}
