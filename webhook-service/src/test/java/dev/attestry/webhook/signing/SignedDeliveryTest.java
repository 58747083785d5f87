package dev.attestry.webhook.signing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hamcrest.Matchers.hasKey;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.notNullValue;

import com.standardwebhooks.exceptions.WebhookVerificationException;
import dev.attestry.testkit.TestTenant;
import dev.attestry.webhook.fixture.Hook;
import dev.attestry.webhook.fixture.Received;
import dev.attestry.webhook.fixture.Receiver;
import io.quarkus.test.junit.QuarkusTest;
import java.security.GeneralSecurityException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SignedDeliveryTest {
  @AutoClose private final Receiver receiver = new Receiver();

  @Test
  void standardVerifiesWithEitherSecretUntilTheOverlapIsCut() throws Exception {
    Hook hook = register(Map.of());
    String second = rotate(hook, "{}");
    Received during = deliver(hook);
    assertThat(during.verified(hook.secret())).isEqualTo(during.verified(second));
    hook.read().body("previous_secret_expires_at", notNullValue()).body("$", not(hasKey("secret")));

    String third = rotate(hook, "{\"overlap_seconds\": 0}");

    Received after = deliver(hook);
    after.verified(third);
    for (String old : List.of(hook.secret(), second)) {
      assertThatThrownBy(() -> after.verified(old))
          .isInstanceOf(WebhookVerificationException.class);
    }
  }

  @Test
  void timestampedSignsTheTimeAndTheBodyWithEachSecret() throws Exception {
    Hook hook =
        register(Map.of("signature_scheme", "timestamped", "signature_header", "Acme-Signature"));
    String second = rotate(hook, "");

    Received request = deliver(hook);

    String time = request.header("webhook-timestamp");
    String signed = time + "." + request.body();
    assertThat(request.header("acme-signature"))
        .isEqualTo("t=%s,v1=%s,v1=%s", time, hmac(second, signed), hmac(hook.secret(), signed));
    assertThat(request.headers()).containsKey("webhook-id").doesNotContainKey("webhook-signature");
  }

  @Test
  void hexKeepsOneValueAHeaderDuringARotation() throws Exception {
    Hook hook = register(Map.of("signature_scheme", "hex"));
    Received before = deliver(hook);
    assertThat(before.header("x-webhook-signature")).isEqualTo(hmac(hook.secret(), before.body()));
    assertThat(before.headers())
        .containsKeys("webhook-id", "webhook-timestamp")
        .doesNotContainKey("x-webhook-signature-previous");

    String second = rotate(hook, "{}");

    Received during = deliver(hook);
    assertThat(during.header("x-webhook-signature")).isEqualTo(hmac(second, during.body()));
    assertThat(during.header("x-webhook-signature-previous"))
        .isEqualTo(hmac(hook.secret(), during.body()));
  }

  private Hook register(Map<String, Object> options) {
    Map<String, Object> request = new HashMap<>(options);
    request.put("url", receiver.url());
    return Hook.register(TestTenant.create(), request);
  }

  private static String rotate(Hook hook, String body) {
    return hook.tenant()
        .api()
        .body(body)
        .post(hook.path() + "/rotate-secret")
        .then()
        .statusCode(200)
        .extract()
        .path("secret");
  }

  private Received deliver(Hook hook) {
    int earlier = receiver.received().size();
    hook.tenant().emit("sessions.v1", "session.started", "ses_1", Map.of("note", "Zoë 李 😀"));
    Received request = receiver.awaitRequests(earlier + 1).get(earlier);
    assertThat(request.json().at("/data/note").asText()).isEqualTo("Zoë 李 😀");
    return request;
  }

  private static String hmac(String secret, String text) throws GeneralSecurityException {
    Mac mac = Mac.getInstance("HmacSHA256");
    mac.init(new SecretKeySpec(secret.getBytes(UTF_8), "HmacSHA256"));
    return HexFormat.of().formatHex(mac.doFinal(text.getBytes(UTF_8)));
  }
}
