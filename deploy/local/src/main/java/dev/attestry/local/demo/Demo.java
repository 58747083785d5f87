package dev.attestry.local.demo;

import com.nimbusds.jwt.JWTClaimsSet;
import com.standardwebhooks.Webhook;
import com.standardwebhooks.exceptions.EmptyWebhookSecretException;
import com.standardwebhooks.exceptions.WebhookVerificationException;
import dev.attestry.local.api.ApiClient;
import dev.attestry.local.api.Delivery;
import dev.attestry.local.api.Reply;
import dev.attestry.local.api.WebhookReceiver;
import dev.attestry.local.process.Cleanup;
import dev.attestry.local.process.LaunchException;
import dev.attestry.local.stack.LocalEnv;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The main job as a partner does it: a photo in, a signed webhook and an identity token out. */
public final class Demo {
  private final LocalEnv env;
  private final ApiClient api;
  private final Transcript transcript;

  public Demo(LocalEnv env, Consumer<String> out) {
    this.env = env;
    this.api = new ApiClient(env.url(), env.testKey());
    this.transcript = new Transcript(out);
  }

  /** Returns once a decision's webhook is verified, whatever the decision. */
  public void run(Photo photo, Cleanup cleanup) {
    var receiver = new WebhookReceiver();
    cleanup.add(receiver::close);
    Reply endpoint = registerEndpoint(receiver.url());
    cleanup.add(() -> api.delete("/v1/webhook-endpoints/" + endpoint.text("id")));

    String sessionId = submit(photo);
    transcript.step("Wait for the webhook");
    Delivery decision = receiver.awaitDecision(sessionId);
    verifySignature(decision, endpoint.text("secret"));
    transcript.step("The decision");
    transcript.validation(decision.data());

    transcript.step("Read the session");
    Reply session = api.get("/v1/sessions/" + sessionId);
    transcript.fact("status", session.text("status"));
    if (decision.type().equals("kyc.validation_approved")) {
      showToken(session.text("identity_id"));
    } else {
      transcript.fact("identity token", "none: only an approval verifies anything");
    }
  }

  private Reply registerEndpoint(String url) {
    transcript.step("Register a webhook endpoint");
    Reply endpoint =
        api.post(
            "/v1/webhook-endpoints",
            Map.of("url", url, "events", List.of("kyc.*"), "include_personal_data", true));
    transcript.fact("endpoint", endpoint.text("id"));
    transcript.fact("url", url);
    return endpoint;
  }

  private String submit(Photo photo) {
    transcript.step("Create a session");
    String id = api.post("/v1/sessions", Map.of("workflow", "document")).text("id");
    transcript.fact("session", id);

    transcript.step("Upload " + photo.name() + ", and submit");
    Reply grant =
        api.post(
            "/v1/sessions/" + id + "/files",
            Map.of("slot", "document_front", "content_type", photo.contentType()));
    ApiClient.upload(grant.text("upload_url"), photo.contentType(), photo.bytes());
    transcript.fact("file", grant.text("id") + ", " + photo.bytes().length + " bytes");
    api.post("/v1/sessions/" + id + "/submit", Map.of());
    return id;
  }

  private void verifySignature(Delivery delivery, String secret) {
    transcript.fact("event", delivery.type());
    try {
      new Webhook(secret).verify(delivery.body(), delivery.headers());
    } catch (WebhookVerificationException | EmptyWebhookSecretException e) {
      throw new LaunchException("The webhook's signature does not verify: " + e.getMessage(), e);
    }
    transcript.fact("signature", "verified (Standard Webhooks)");
  }

  private void showToken(String identityId) {
    transcript.step("Get an identity token");
    String token = api.post("/v1/identity-tokens", Map.of("identity_id", identityId)).text("token");
    var verifier = new TokenVerifier(env.url() + "/test", env.organization());
    JWTClaimsSet claims = verifier.verify(token, identityId);
    transcript.fact("token", "verified (RS256, issuer, audience, expiry)");
    transcript.fact("against", verifier.jwksUrl());
    claims.getClaims().forEach((name, value) -> transcript.fact(name, display(value)));
  }

  private static String display(Object claim) {
    if (claim instanceof List<?> items) {
      return String.join(", ", items.stream().map(String::valueOf).toList());
    }
    return String.valueOf(claim instanceof Date time ? time.toInstant() : claim);
  }
}
