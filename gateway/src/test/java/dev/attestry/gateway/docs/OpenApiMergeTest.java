package dev.attestry.gateway.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.attestry.gateway.routing.Service;
import dev.attestry.platform.json.Json;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpenApiMergeTest {
  @Test
  void pathsAndTagsAreJoinedAndEqualComponentsShared() {
    ObjectNode merged =
        merge(
            "{'paths': {'/a': {'get': {'tags': ['A']}}}, 'components': {'schemas': {'P': {'type': 'object'}}}}",
            "{'info': {}, 'tags': [{'name': 'A', 'description': 'd'}], 'paths': {'/a': {'put': {'tags': ['B']}}},"
                + " 'components': {'schemas': {'P': {'type': 'object'}, 'Q': {}}}}");

    assertThat(merged)
        .isEqualTo(
            json(
                """
                {'info': {'title': 't'}, 'tags': [{'name': 'A', 'description': 'd'}, {'name': 'B'}],
                 'paths': {'/a': {'get': {'tags': ['A']}, 'put': {'tags': ['B']}}},
                 'components': {'schemas': {'P': {'type': 'object'}, 'Q': {}}}}
                """));
  }

  @Test
  void routeThatEveryServiceHasIsListedOnce() {
    String shared = "{'paths': {'/a': {'get': {'operationId': 'list'}}}}";

    assertThat(merge(shared, shared).get("paths")).isEqualTo(json(shared).get("paths"));
  }

  @Test
  void sessionsComeFirst() {
    ObjectNode merged =
        merge(
            "{'tags': [{'name': 'Hosted page'}, {'name': 'Sessions'}]}",
            "{'tags': [{'name': 'Uploads'}]}");

    assertThat(merged.get("tags").findValuesAsText("name"))
        .containsExactly("Sessions", "Uploads", "Hosted page");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      {'components': {'schemas': {'P': {'type': 'string'}}}} | the component schemas/P
      {'paths': {'/b': {'get': {'operationId': 'list'}}}}    | the operationId list
      {'paths': {'/a': {'get': {'operationId': 'other'}}}}   | the route get /a
      """)
  void conflictNamesBothServices(String second, String name) {
    String first =
        "{'paths': {'/a': {'get': {'operationId': 'list'}}}, 'components': {'schemas': {'P': {}}}}";

    assertThatThrownBy(() -> merge(first, second))
        .hasMessage("session-service and kyc-service mean different things by " + name + ".");
  }

  private static ObjectNode merge(String session, String kyc) {
    return OpenApiMerge.of(
        json("{'info': {'title': 't'}}"),
        Map.of(Service.SESSION, json(session), Service.KYC, json(kyc)));
  }

  private static ObjectNode json(String text) {
    return Json.read(text.replace('\'', '"').getBytes(UTF_8), ObjectNode.class);
  }
}
