package dev.attestry.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WebhookUrlIT {
  @Test
  void bothFamiliesOfASessionReachItsOwnUrlWithoutPersonalData() {
    Partner partner = Partner.create();
    try (Receiver receiver = Receiver.forSessions(partner)) {
      String session =
          partner.open(Map.of("webhook_url", receiver.url, "person", Map.of("tax_id", "99990001")));

      JsonNode validation = receiver.await(session, "kyc.validation_approved");

      assertThat(validation.fieldNames())
          .toIterable()
          .doesNotContain("extracted_data", "webhook_url");
      assertThat(receiver.await(session, "kyc.validation_created").has("url")).isTrue();
      assertThat(receiver.await(session, "session.completed").get("status").asText())
          .isEqualTo("approved");
    }
  }
}
