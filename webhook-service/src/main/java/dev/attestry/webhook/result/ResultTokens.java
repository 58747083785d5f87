package dev.attestry.webhook.result;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.attestry.platform.contract.KycEvents;
import dev.attestry.platform.contract.OrganizationState;
import dev.attestry.platform.contract.SessionEvents;
import dev.attestry.platform.json.Json;
import dev.attestry.platform.signing.Purpose;
import dev.attestry.platform.signing.Signer;
import dev.attestry.platform.state.SharedState;
import dev.attestry.platform.tenant.Tenant;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Set;

/**
 * Signs a session's final result, for a receiver that passes it on to someone who holds no webhook
 * secret. It states the outcome and no personal data.
 */
@Singleton
public final class ResultTokens {
  private static final Set<String> COMPLETIONS =
      Set.of(SessionEvents.COMPLETED.name(), KycEvents.APPROVED.name(), KycEvents.REJECTED.name());

  private final Signer signer;
  private final SharedState state;

  ResultTokens(Signer signer, SharedState state) {
    this.signer = signer;
    this.state = state;
  }

  public static boolean isCompletion(String eventType) {
    return COMPLETIONS.contains(eventType);
  }

  /** A test event is signed by the test issuer in either mode, so no live verifier accepts it. */
  public String sign(Tenant tenant, JsonNode webhookBody) {
    JsonNode data = webhookBody.path("data");
    ObjectNode claims = Json.MAPPER.createObjectNode();
    claims.put(
        "aud",
        state
            .known(OrganizationState.KIND, tenant.organizationId())
            .map(OrganizationState::name)
            .orElse(tenant.organizationId()));
    claims.put("sub", data.path("identity_id").asText());
    claims.put("event_id", webhookBody.path("id").asText());
    claims.put(
        "completed_at", Instant.parse(webhookBody.path("timestamp").asText()).getEpochSecond());
    for (String member : List.of("session_id", "external_ref", "status")) {
      if (data.hasNonNull(member)) {
        claims.set(member, data.get(member));
      }
    }
    boolean live = tenant.livemode() && !webhookBody.path("test").asBoolean();
    return signer.sign(Purpose.RESULT, live, claims).compact();
  }
}
