package dev.attestry.local.demo;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.function.Consumer;

/** The demo's numbered steps, with what each one found. */
final class Transcript {
  private final Consumer<String> out;
  private int steps;

  Transcript(Consumer<String> out) {
    this.out = out;
  }

  void step(String title) {
    out.accept("");
    out.accept(++steps + ". " + printable(title));
  }

  void fact(String name, String value) {
    out.accept(printable("   %-21s %s".formatted(name, value)));
  }

  void validation(JsonNode validation) {
    fact("status", validation.path("status").asText());
    for (JsonNode reason : validation.path("reasons")) {
      fact("reason", reason.path("code").asText() + ": " + reason.path("message").asText());
    }
    for (JsonNode warning : validation.path("warnings")) {
      fact("warning", text(warning.has("message") ? warning.path("message") : warning));
    }
    for (JsonNode check : validation.path("checks")) {
      fact("check", check.path("type").asText() + ": " + check.path("result").asText());
    }
    for (var member : validation.path("extracted_data").properties()) {
      if (!member.getValue().isNull()) {
        fact(member.getKey(), text(member.getValue()));
      }
    }
  }

  private static String text(JsonNode value) {
    return value.isValueNode() ? value.asText() : value.toString();
  }

  /** Text from a document must not be able to steer the terminal. */
  private static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
