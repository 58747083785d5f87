package dev.attestry.system;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.equalTo;

import com.auth0.jwt.interfaces.DecodedJWT;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class MainJobIT extends WithReceiver {
  @Test
  void passportBecomesASignedWebhookAndAToken() {
    String session =
        partner.open(
            Map.of(
                "external_ref",
                "user_1",
                "min_age",
                18,
                "metadata",
                Map.of("note", "Zoë's 🛂"),
                "person",
                Map.of(
                    "given_name",
                    "Maja",
                    "family_name",
                    "Lindqvist",
                    "birthdate",
                    "1988-03-14",
                    "email",
                    "typed@example.com")));
    partner.submit(session, "passport.jpg");

    JsonNode validation = receiver.await(session, "kyc.validation_approved");
    assertThat(validation.at("/extracted_data/document_number").asText()).isEqualTo("UT4729163");
    assertThat(validation.at("/metadata/note").asText()).isEqualTo("Zoë's 🛂");
    assertThat(partner.status(session)).isEqualTo("approved");
    String token = partner.token(validation.get("identity_id").asText());
    DecodedJWT claims = RelyingParty.test(partner).verify(token);
    assertThat(claims.getClaim("name").asString()).isEqualTo("MAJA ELIN LINDQVIST");
    assertThat(claims.getClaim("birthdate").asString()).isEqualTo("1988-03-14");
    assertThat(claims.getClaim("checks").asList(String.class))
        .containsExactlyInAnyOrder("document", "document_expiry", "age", "declared_data");
    assertThat(claims.getClaims()).doesNotContainKey("email");
    assertThatThrownBy(() -> RelyingParty.live(partner).verify(token))
        .hasMessageContaining("not in the JWKS");
  }

  @Test
  void liveKeyRunsTheRealChecksOnACardEvenWithASandboxNumber() {
    Partner live = partner.otherMode();
    try (Receiver plain = new Receiver(live, false, "kyc.*")) {
      String session = live.sandbox("99990004");
      live.upload(session, "document_back", "id-card-back.jpg");
      live.submit(session, "id-card-front.jpg");

      JsonNode validation = plain.await(session, "kyc.validation_approved");
      assertThat(validation.has("extracted_data")).isFalse();
      assertThat(
              RelyingParty.live(live)
                  .verify(live.token(validation.get("identity_id").asText()))
                  .getClaim("family_name")
                  .asString())
          .isEqualTo("LINDQVIST");
      assertThat(receiver.events(session, "")).isEmpty();
    }
  }

  static Stream<Arguments> notApproved() {
    return Stream.of(
        Arguments.of("passport-expired.jpg", Map.of(), "rejected", "document_expired", "UT1837450"),
        Arguments.of(
            "passport-minor.jpg", Map.of("min_age", 21), "rejected", "under_age", "UT9046218"),
        Arguments.of(
            "passport-other.jpg",
            Map.of("person", Map.of("family_name", "Lindqvist")),
            "rejected",
            "document_mismatch",
            "UT6152847"),
        Arguments.of(
            "passport-bad-digit.jpg", Map.of(), "in_review", "document_uncertain", "UT4729163"),
        Arguments.of(
            "passport.jpg",
            Map.of("registry_check", true),
            "in_review",
            "registry_unavailable",
            "UT4729163"));
  }

  @ParameterizedTest
  @MethodSource
  void notApproved(
      String photo, Map<String, ?> request, String status, String reason, String number) {
    String session = partner.open(request);
    partner.submit(session, photo);

    JsonNode validation = receiver.await(session, "kyc.validation_" + status);
    assertThat(validation.get("reasons").findValuesAsText("code")).containsExactly(reason);
    assertThat(validation.at("/extracted_data/document_number").asText()).isEqualTo(number);
    assertThat(validation.get("verified_fields")).isEmpty();
    assertThat(partner.status(session)).isEqualTo(status);
    partner.post(
        "/v1/identity-tokens", Map.of("identity_id", validation.get("identity_id").asText()), 409);
  }

  @Test
  void failedWebhookIsSentAgain() {
    try (Receiver flaky = new Receiver(partner, false, "kyc.validation_approved")) {
      flaky.failures.set(2);
      flaky.await(partner.sandbox("99990001"), "kyc.validation_approved");
      await()
          .untilAsserted(
              () ->
                  assertThat(
                          partner
                              .get(
                                  "/v1/webhook-deliveries?status=succeeded&endpoint_id="
                                      + flaky.endpointId)
                              .getList("data.attempt_count"))
                      .containsExactly(3));
    }
  }

  @Test
  void badUploadsThroughTheGatewayAreNamedAndLoseNothing() {
    String session = partner.open(Map.of());
    String url = partner.uploadUrl(session, "document_front");
    byte[] photo = Partner.specimen("passport.jpg");
    given().put(url).then().statusCode(422).body("code", equalTo("file_empty"));
    given()
        .body(Arrays.copyOf(photo, 5000))
        .put(url)
        .then()
        .statusCode(422)
        .body("code", equalTo("file_damaged"));
    given()
        .body(new byte[21 << 20])
        .put(url)
        .then()
        .statusCode(413)
        .contentType("application/problem+json");
    given()
        .body(photo)
        .put(url + "x")
        .then()
        .statusCode(403)
        .body("code", equalTo("grant_invalid"));
    assertThat(partner.post("/v1/sessions/" + session + "/submit", Map.of(), 422).getString("code"))
        .isEqualTo("file_missing");

    given().body(photo).put(url).then().statusCode(200);
    partner.post("/v1/sessions/" + session + "/submit", Map.of(), 202);
    receiver.await(session, "kyc.validation_approved");
  }
}
