package dev.attestry.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.attestry.local.stack.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the AsyncAPI document to every released copy of it. */
class EventCompatibilityTest {
  private static final Path ROOT = Installation.locate().root();
  private static final Path CURRENT = ROOT.resolve("gateway/src/main/resources/asyncapi.yaml");
  private static final Path RELEASED =
      ROOT.resolve("system-tests/src/test/resources/released-events");

  static List<Path> releases() throws IOException {
    try (Stream<Path> files = Files.list(RELEASED)) {
      return files.toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void everythingReleasedIsStillPromised(Path release) throws IOException {
    assertThat(breaks(read(release), read(CURRENT))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      /channels/kyc/messages | kyc.file_received | | attestry.kyc.v1 kyc.file_received payload is gone
      /channels/endpoint/messages | token | | webhook token.issued payload is gone
      /channels/tokens | address | "other" | attestry.tokens.v1 token.issued payload is gone
      /components/schemas/Reason/properties | code | | webhook kyc.check_completed payload/data/check/reasons/[]/code is gone
      /components/schemas/Person/properties | email | | attestry.sessions.v1 session.submitted opened/person/email is gone
      /components/schemas/File/properties/size | type | "string" | attestry.kyc.v1 kyc.file_received payload/size changed from [integer] to [string]
      /components/schemas/File/properties/id | type | ["string", "null"] | attestry.kyc.v1 kyc.file_received payload/id changed from [string] to [null, string]
      /components/schemas/CloudEventHeaders | required | [] | attestry.audit.v1 audit.recorded headers/ce_id is no longer required
      /components/schemas/Slot | enum | ["document_front"] | attestry.kyc.v1 kyc.file_received payload/slot lost the value document_back
      """)
  void breakingChangeIsNamed(String parent, String member, String value, String named)
      throws IOException {
    assertThat(breaks(read(CURRENT), edited(parent, member, value))).contains(named);
  }

  @Test
  void addedMemberBreaksNothing() throws IOException {
    assertThat(
            breaks(
                read(CURRENT),
                edited("/components/schemas/File/properties", "pages", "{\"type\": \"integer\"}")))
        .isEmpty();
  }

  @Test
  void eventThatStraysFromTheDocumentIsNamed() throws IOException {
    AsyncApi api = read(CURRENT);
    JsonNode stray =
        new ObjectMapper().valueToTree(Map.of("endpoint_id", 7, "reason", "gone", "colour", "red"));

    assertThat(
            api.faults(
                new AsyncApi.Part("attestry.webhooks.v1", "webhook.endpoint_disabled", "payload"),
                stray))
        .satisfiesExactly(
            fault -> assertThat(fault).contains("endpoint_id"),
            fault -> assertThat(fault).endsWith("/colour is not documented"));
    assertThat(api.faults(new AsyncApi.Part("webhook", "webhook.painted", "payload"), stray))
        .containsExactly("webhook webhook.painted payload is not documented");
  }

  private static List<String> breaks(AsyncApi released, AsyncApi current) {
    Map<AsyncApi.Part, JsonNode> now = current.parts();
    return released.parts().entrySet().stream()
        .flatMap(
            part ->
                now.containsKey(part.getKey())
                    ? released
                        .shape(part.getValue())
                        .brokenBy(part.getKey().toString(), current.shape(now.get(part.getKey())))
                    : Stream.of(part.getKey() + " is gone"))
        .toList();
  }

  /** The current document with one member set to some JSON, or removed. */
  private static AsyncApi edited(String parent, String member, @Nullable String json)
      throws IOException {
    AsyncApi api = read(CURRENT);
    ObjectNode holder = (ObjectNode) api.document().requiredAt(parent);
    if (json == null) {
      holder.remove(member);
    } else {
      holder.set(member, new ObjectMapper().readTree(json));
    }
    return api;
  }

  private static AsyncApi read(Path file) throws IOException {
    return AsyncApi.parse(Files.readString(file));
  }
}
