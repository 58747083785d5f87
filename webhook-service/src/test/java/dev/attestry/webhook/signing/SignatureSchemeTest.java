package dev.attestry.webhook.signing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.standardwebhooks.Webhook;
import java.time.Instant;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SignatureSchemeTest {
  private static final Instant SENT = Instant.parse("2030-01-31T12:00:00.750Z");

  @Property(seed = "1", tries = 200)
  void signsAnyTextAsTheReferenceLibraryDoes(@ForAll String body) throws Exception {
    String secret = SigningSecret.next();

    assertThat(
            SignatureScheme.STANDARD.headers(
                "webhook-signature",
                new Secrets(secret, null),
                "evt_1",
                SENT,
                body.getBytes(UTF_8)))
        .containsEntry("webhook-id", "evt_1")
        .containsEntry("webhook-timestamp", "1896091200")
        .containsEntry(
            "webhook-signature", new Webhook(secret).sign("evt_1", SENT.getEpochSecond(), body));
  }

  @Test
  void secretHoldsAFreshKeyOf256Bits() {
    String secret = SigningSecret.next();

    assertThat(secret).startsWith("whsec_").isNotEqualTo(SigningSecret.next());
    assertThat(SigningSecret.key(secret)).hasSize(32);
  }
}
