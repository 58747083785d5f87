package dev.attestry.gateway.toolset;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.attestry.gateway.tool.Api;
import dev.attestry.gateway.tool.ToolError;
import dev.attestry.platform.contract.Status;
import dev.attestry.platform.json.Json;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A session that {@code verify_identity} began. All that is known of it is in the session. */
record Verification(Api api, JsonNode session) {
  private static final String MARK = "agent";

  enum State {
    PENDING,
    COMPLETE,
    FAILED
  }

  /** Marks a session as one of these, begun by this key. */
  static Map<String, ?> metadata(Api api, List<Proof> proofs) {
    return Map.of(MARK, Map.of("key_id", api.caller().id(), "checks", proofs));
  }

  /** Any other session is not found, or these tools would tell what the others withhold. */
  static Verification read(Api api, String id) {
    JsonNode session = api.call("GET /v1/sessions/{session_id}", new OneSession(id));
    if (!session.path("metadata").path(MARK).path("key_id").asText().equals(api.caller().id())) {
      throw new ToolError(
          "not_found",
          "This key did not begin the session with verify_identity, or it was redacted.",
          "Call verify_identity.");
    }
    return new Verification(api, session);
  }

  String id() {
    return session.path("id").asText();
  }

  Status status() {
    return Json.read(session.path("status"), Status.class);
  }

  /** An approval without a proof that was asked for, as under a rule's own workflow, has failed. */
  State state() {
    if (status().isOpen() || status().awaitsDecision()) {
      return State.PENDING;
    }
    return status() == Status.APPROVED && remaining().isEmpty() ? State.COMPLETE : State.FAILED;
  }

  List<String> remaining() {
    // A step keeps its result for review, also after a reviewer has approved.
    Set<String> good = status() == Status.APPROVED ? Set.of("pass", "review") : Set.of("pass");
    Set<String> passed =
        session
            .path("steps")
            .valueStream()
            .flatMap(step -> step.path("checks").valueStream())
            .filter(check -> good.contains(check.path("result").asText()))
            .map(check -> check.path("type").asText())
            .collect(Collectors.toSet());
    return Stream.of(Json.read(session.path("metadata").path(MARK).path("checks"), Proof[].class))
        .map(Json::name)
        .filter(proof -> !passed.contains(proof))
        .toList();
  }

  /** The step that waits for the person; missing if there is none. */
  JsonNode step() {
    return api.call("GET /v1/sessions/{session_id}/step", new OneSession(id())).path("step");
  }

  JsonNode act(JsonNode step, String action, Map<String, String> more) {
    ObjectNode request =
        Json.MAPPER.<ObjectNode>valueToTree(more).put("id", id()).put("action", action);
    return api.call("POST /v1/sessions/{id}/step", request.set("node_id", step.get("node_id")))
        .path("step");
  }

  /** As {@link #proceed}, for an answer that stands even if the next code cannot be sent. */
  String advise(JsonNode step) {
    try {
      return proceed(step);
    } catch (ToolError e) {
      return "The next code could not be sent (%s). Call get_identity_status later to try again, or verify_identity with other checks."
          .formatted(e.detail());
    }
  }

  /** Sends the step's code if it is due, and says what the model should do next. */
  String proceed(JsonNode step) {
    JsonNode code = step.path("code");
    if (!step.isObject()) {
      return "Call get_identity_status.";
    }
    if (!code.hasNonNull("address")) {
      return "Give the person the url to open in a browser, and never ask for a document in the chat. When they are back, call get_identity_status.";
    }
    if (!code.path("sent").asBoolean()) {
      return proceed(act(step, "send_code", Map.of()));
    }
    String channel = channelOf(step);
    return "A code is on its way to the person's %s. Ask them to type it, and call submit_verification_code with the channel %s. If they open the link in the message instead, call get_identity_status.%s"
        .formatted(
            channel,
            channel,
            api.caller().tenant().livemode()
                ? ""
                : " Test mode sends nothing: the developer finds the code at /v1/test/messages.");
  }

  /** Empty unless the step takes a code. */
  static String channelOf(JsonNode step) {
    return step.at("/code/channel").asText().replace("sms", "phone");
  }
}
