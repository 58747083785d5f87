package dev.attestry.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.notNullValue;

import dev.attestry.local.stack.Program;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RestartIT extends WithReceiver {
  @Test
  void workAcceptedWhileOtherServicesAreDeadIsFinishedOnceAndOldTokensStillVerify() {
    String before = partner.sandbox("99990001");
    String token =
        partner.token(
            receiver.await(before, "kyc.validation_approved").get("identity_id").asText());
    String uploaded = partner.open(Map.of());
    partner.upload(uploaded, "document_front", "passport.jpg");
    List<Program> dead = List.of(Program.KYC, Program.TOKEN);
    String during;
    try {
      dead.forEach(Stack.RUNNING::kill);
      partner.post("/v1/sessions/" + uploaded + "/submit", Map.of(), 202);
      during = partner.sandbox("99990001");
      Stack.anonymous().get("/health").then().statusCode(503);
      partner
          .api()
          .get("/v1/validations")
          .then()
          .statusCode(503)
          .header("Retry-After", notNullValue());
    } finally {
      dead.forEach(Stack.RUNNING::restart);
    }

    for (String session : List.of(uploaded, during)) {
      receiver.awaitValidationEvents(session, "created", "in_progress", "approved");
      assertThat(partner.status(session)).isEqualTo("approved");
    }
    String identity = RelyingParty.test(partner).verify(token).getSubject();
    // A killed consumer's partitions take a few seconds to move, and until then the answer is 503.
    await().atMost(Stack.PATIENCE).untilAsserted(() -> partner.token(identity));
  }
}
