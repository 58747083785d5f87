package dev.attestry.platform.http;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import dev.attestry.platform.json.Json;
import dev.attestry.platform.notes.Note;
import dev.attestry.testkit.TestTenant;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class RequestBodyTest {
  private final TestTenant tenant = TestTenant.create();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"txet": "a"}                          | txet              | is not a known member
          {"author": {"nick": "a"}}              | author.nick       | is not a known member
          {"text": 5}                            | text              | must be a string
          {"text": true}                         | text              | must be a string
          {"text": {}}                           | text              | must be a string
          {"min_age": "18"}                      | min_age           | must be a whole number
          {"min_age": ""}                        | min_age           | must be a whole number
          {"min_age": 17.5}                      | min_age           | must be a whole number
          {"min_age": 99999999999}               | min_age           | is out of range
          {"urgent": "true"}                     | urgent            | must be true or false
          {"urgent": 1}                          | urgent            | must be true or false
          {"mood": "wild"}                       | mood              | must be one of very_calm
          {"mood": 0}                            | mood              | must be one of very_calm
          {"tags": "a"}                          | tags              | must be an array
          {"tags": ["a", null]}                  | tags[1]           | must be a string
          {"tags": ["a", " "]}                   | tags[1]           | must not be blank
          {"author": "me"}                       | author            | must be an object
          {"metadata": []}                       | metadata          | must be an object
          {"author": {"birthdate": "2023-02-30"}} | author.birthdate | must be a date written YYYY-MM-DD
          {"author": {"birthdate": 19900101}}    | author.birthdate  | must be a date written YYYY-MM-DD
          {"due": "+99999-01-01T00:00:00Z"}      | due               | must be an RFC 3339 time such as 2030-01-31T12:00:00Z
          {"author": {"given_name": "Annemarie"}} | author.given_name | size must be between 0 and 5
          {"text": "a\\u0000b"}                  | text              | must not contain a NUL character
          {"metadata": {"a": ["\\u0000"]}}       | metadata.a[0]     | must not contain a NUL character
          {"metadata": {"\\u0000": 1}}           | metadata          | has a member name with a NUL character
          {"text": "\\ud83d"}                    | text              | must not contain an unpaired surrogate
          {"metadata": {"a": 1e99999999999}}     | body              | has a number that is out of range
          {"metadata": {"a": 10e2147483647}}     | metadata.a        | is out of range
          []                                     | body              | must be a JSON object
          null                                   | body              | must be a JSON object
          """)
  void badMemberIsNamed(String body, String field, String message) {
    post(body)
        .statusCode(422)
        .contentType("application/problem+json")
        .body("code", equalTo("invalid_request"))
        .body("errors", contains(Map.of("field", field, "message", message)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"text": "a"               | Unexpected end-of-input at line 1
          {'text': 'a'}              | at line 1, column 2
          {"text": "a"} x            | Unrecognized token 'x'
          {"text": "a"} {}           | Text follows the JSON value
          {"text": "a", "text": "b"} | Duplicate field 'text'
          text=a                     | Unrecognized token 'text'
          """)
  void malformedJsonSaysWhere(String body, String cause) {
    post(body)
        .statusCode(400)
        .body("code", equalTo("malformed_json"))
        .body("detail", containsString(cause));
  }

  @Test
  void bytesThatAreNotUtf8AreMalformed() {
    byte[] latin1 = {'{', '"', 't', 'e', 'x', 't', '"', ':', '"', (byte) 0xe9, '"', '}'};
    tenant
        .api()
        .body(latin1)
        .post("/v1/notes")
        .then()
        .statusCode(400)
        .body("detail", containsString("UTF-8"));
  }

  @Test
  void nestingIsBounded() {
    post("{\"metadata\":{\"a\":" + "[".repeat(30) + "]".repeat(30) + "}}").statusCode(201);
    post("{\"metadata\":{\"a\":" + "[".repeat(31) + "]".repeat(31) + "}}")
        .statusCode(422)
        .body("detail", containsString("32 levels"));
  }

  @Test
  void oversizedBodyNamesTheLimitWithOrWithoutALength() {
    byte[] body = ("{\"text\":\"" + "a".repeat(3 << 20) + "\"}").getBytes(UTF_8);
    for (var request :
        List.of(tenant.api().body(body), tenant.api().body(new ByteArrayInputStream(body)))) {
      request.post("/v1/notes").then().statusCode(413).body("detail", containsString("1 MB"));
    }
  }

  @Test
  void noBodyIsAnEmptyObject() {
    post("").statusCode(201);
    given()
        .header("X-API-Key", tenant.key())
        .noContentType()
        .post("/v1/notes")
        .then()
        .statusCode(201);
  }

  @Test
  void jsonIsReadWhateverTypeItWasSentAs() {
    given()
        .header("X-API-Key", tenant.key())
        .contentType("application/x-www-form-urlencoded")
        .body("{\"text\": \"100%\"}")
        .post("/v1/notes")
        .then()
        .statusCode(201)
        .body("text", equalTo("100%"));
  }

  @Test
  void nullIsTheSameAsAbsent() {
    post("{\"metadata\": null, \"author\": null, \"tags\": null, \"min_age\": null}")
        .statusCode(201);
  }

  @Test
  void byteOrderMarkAndCallersNumbersSurvive() {
    byte[] body =
        "\uFEFF{\"text\":\"Zoë 😀\",\"metadata\":{\"n\":1.10,\"x\":null}}".getBytes(UTF_8);
    byte[] answer = tenant.api().body(body).post("/v1/notes").asByteArray();
    assertThat(Json.read(answer, Note.class).text()).isEqualTo("Zoë 😀");
    assertThat(new String(answer, UTF_8)).contains("{\"n\":1.10,\"x\":null}");
  }

  private ValidatableResponse post(String body) {
    return tenant.api().body(body).post("/v1/notes").then();
  }
}
