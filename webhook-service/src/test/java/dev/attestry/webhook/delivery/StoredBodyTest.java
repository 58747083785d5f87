package dev.attestry.webhook.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoredBodyTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"id":1,"data":{}}        | {"id":1,"data":{"name":"Åsa"}}
          {"id":1,"data":{"a":{}}}  | {"id":1,"data":{"a":{},"name":"Åsa"}}
          {"id":1,"data":{"a":"{"}} | {"id":1,"data":{"a":"{","name":"Åsa"}}
          """)
  void personalDataJoinsTheEndOfData(String body, String whole) {
    byte[] joined = StoredBody.join(body.getBytes(UTF_8), "{\"name\":\"Åsa\"}".getBytes(UTF_8));

    assertThat(new String(joined, UTF_8)).isEqualTo(whole);
  }
}
