package dev.attestry.local.api;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One webhook as it arrived.
 *
 * @param headers with names in lower case
 */
public record Delivery(Map<String, List<String>> headers, String body, long arrivedNanos) {
  private static final Set<String> DECISIONS =
      Set.of(
          "kyc.validation_approved",
          "kyc.validation_rejected",
          "kyc.validation_in_review",
          "kyc.validation_retry_requested");

  public String type() {
    return event().path("type").asText();
  }

  public JsonNode data() {
    return event().path("data");
  }

  boolean decides(String sessionId) {
    return DECISIONS.contains(type()) && data().path("session_id").asText().equals(sessionId);
  }

  private JsonNode event() {
    return Reply.parse("a webhook", body).json();
  }
}
