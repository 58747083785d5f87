package dev.attestry.local.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import dev.attestry.local.process.Cleanup;
import dev.attestry.local.stack.LocalEnv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoTest {
  private static final String DELETE_ENDPOINT = "DELETE /v1/webhook-endpoints/whe_1";

  private static RSAKey key;

  @TempDir Path folder;
  private ScriptedApi api;

  @BeforeAll
  static void generateKey() throws JOSEException {
    key = new RSAKeyGenerator(2048).keyID("k").generate();
  }

  @BeforeEach
  void start() throws Exception {
    api = new ScriptedApi(key);
  }

  @AfterEach
  void stop() {
    api.close();
  }

  @Test
  void anApprovalShowsTheDecisionAndTheVerifiedClaims() throws IOException {
    assertThat(run())
        .containsSubsequence("kyc.validation_approved", "verified", "ERIKSSON", "verified", "ANNA")
        .doesNotContain("\u001b");
    assertThat(api.calls).endsWith(DELETE_ENDPOINT);
  }

  @Test
  void aRejectionIsShownAndAsksForNoToken() throws IOException {
    api.decision = "rejected";

    assertThat(run()).contains("kyc.validation_rejected", "ERIKSSON");
    assertThat(api.calls).doesNotContain("POST /v1/identity-tokens");
  }

  @Test
  void aWebhookSignedWithAnotherSecretFails() {
    api.signingSecret = "whsec_YW5vdGhlci1zZWNyZXQtMDAwMDAwMDAw";

    assertThatThrownBy(this::run).hasMessageContaining("signature does not verify");
  }

  @Test
  void aTokenForAnotherAudienceFails() {
    api.audience = "other";

    assertThatThrownBy(this::run).hasMessageContaining("token does not verify");
  }

  @Test
  void aProblemIsShownByItsDetailAndTheEndpointStillGoes() {
    api.refusesUpload = true;

    assertThatThrownBy(this::run).hasMessage("the upload answered 422 (bad): Not an image.");
    assertThat(api.calls).endsWith(DELETE_ENDPOINT);
  }

  private String run() throws IOException {
    var output = new StringJoiner("\n");
    var env = new LocalEnv(api.url(), "att_test_1", "", "", "local", "");
    Photo photo = Photo.read(Files.writeString(folder.resolve("photo.jpg"), "bytes"));
    try (Cleanup cleanup = Cleanup.atExit()) {
      new Demo(env, output::add).run(photo, cleanup);
    }
    return output.toString();
  }
}
