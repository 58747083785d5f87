package dev.attestry.local.bench.faults;

import com.fasterxml.jackson.databind.JsonNode;
import dev.attestry.local.process.LaunchException;
import dev.attestry.local.process.Waiting;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/**
 * One person after another comes through MCP, returns, is named in a TAC message, and is redacted.
 * They have an organization of their own, since a redaction deletes events that the checks count.
 */
final class AgentLoad implements AutoCloseable {
  private static final Duration BETWEEN_PEOPLE = Duration.ofSeconds(10);
  private static final Duration BEFORE_ASKING_AGAIN = Duration.ofSeconds(2);

  private final CarefulClient api;
  private final String domain;
  private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor();
  private final AtomicInteger people = new AtomicInteger();
  private final List<String> misses = new CopyOnWriteArrayList<>();

  AgentLoad(String url, CarefulClient admin) {
    api =
        new CarefulClient(
            url, admin.post("/v1/organizations", Map.of("name", "Agents")).text("test_key"));
    domain = api.get("/v1/tac/profile").text("domain");
    api.post("/v1/tac/partners", Map.of("domain", domain));
  }

  void start() {
    var unused =
        thread.scheduleWithFixedDelay(this::next, 0, BETWEEN_PEOPLE.toSeconds(), TimeUnit.SECONDS);
  }

  /** Waits for the person who is under way. */
  Verdict finish() {
    thread.shutdown();
    if (!Waiting.until(thread::isTerminated, Scenario.PATIENCE)) {
      misses.add("The last person never finished.");
    }
    return Verdict.over(
        "by MCP: one sub, a TAC message once, and erasure",
        people.get(),
        "people",
        misses.stream());
  }

  List<Setback> setbacks() {
    return api.setbacks();
  }

  @Override
  public void close() {
    thread.shutdownNow();
  }

  private void next() {
    String address = TestPerson.SPECIMEN.address("agent-" + people.incrementAndGet());
    try {
      String subject = verify(address);
      expect(verify(address).equals(subject), subject + " returned as someone else");

      Map<String, ?> recipient = Map.of("domain", domain, "claims", List.of("email"));
      Map<String, ?> message =
          Map.of(
              "message",
              api.post(
                      "/v1/tac/messages",
                      Map.of("identity_id", subject, "recipients", List.of(recipient)))
                  .text("message"));
      expect(
          api.post("/v1/tac/verify", message).json().path("valid").asBoolean(),
          "A message about " + subject + " was refused");
      expect(
          api.post("/v1/tac/verify", message).json().path("reason").asText().equals("replayed"),
          "A message about " + subject + " was accepted twice");

      api.post("/v1/identities/" + subject + "/redact", Map.of("reason", "Asked to be forgotten"));
      until(
          () ->
              Optional.of(api.get("/v1/redactions/" + subject).json())
                  .filter(it -> it.hasNonNull("completed_at")));
      expect(
          !api.post("/v1/identity-tokens", Map.of("identity_id", subject), "nothing_verified")
              .json()
              .has("token"),
          subject + " still gets a token");
    } catch (RuntimeException e) {
      misses.add(String.valueOf(e.getMessage()));
    }
  }

  /** Returns the token's subject. */
  private String verify(String address) {
    String session =
        until(() -> call("verify_identity", Map.of("checks", List.of("email"), "email", address)))
            .path("session_id")
            .asText();
    String code =
        api.get("/v1/test/messages?session_id=" + session).json().at("/data/0/code").asText();
    return until(
            () -> {
              // A try whose answer was lost may have been accepted.
              var unused =
                  call(
                      "submit_verification_code",
                      Map.of("session_id", session, "channel", "email", "code", code));
              return call("get_identity_status", Map.of("session_id", session))
                  .filter(answer -> answer.has("token"));
            })
        .at("/identity/sub")
        .asText();
  }

  /** Empty for a tool error. */
  private Optional<JsonNode> call(String tool, Map<String, ?> arguments) {
    JsonNode result =
        api.post(
                "/mcp",
                Map.of(
                    "jsonrpc",
                    "2.0",
                    "id",
                    1,
                    "method",
                    "tools/call",
                    "params",
                    Map.of("name", tool, "arguments", arguments)))
            .json()
            .path("result");
    expect(
        !result.at("/content/0/text").asText().startsWith("internal_error"),
        tool + " met an internal error");
    return Optional.ofNullable(result.get("structuredContent"));
  }

  private static JsonNode until(Supplier<Optional<JsonNode>> attempt) {
    long giveUpAt = System.nanoTime() + Scenario.PATIENCE.toNanos();
    while (System.nanoTime() - giveUpAt < 0) {
      Optional<JsonNode> answer = attempt.get();
      if (answer.isPresent()) {
        return answer.get();
      }
      Waiting.pause(BEFORE_ASKING_AGAIN);
    }
    throw new LaunchException("A verification or a redaction never ended.");
  }

  private void expect(boolean holds, String otherwise) {
    if (!holds) {
      misses.add(otherwise);
    }
  }
}
