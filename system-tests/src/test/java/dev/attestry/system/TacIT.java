package dev.attestry.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.equalTo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpServer;
import dev.attestry.testkit.Race;
import io.restassured.path.json.JsonPath;
import io.restassured.response.ValidatableResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Messages to and from npm's jose. The tests share one organization, since its keys take seconds.
 */
class TacIT {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String AGENT = "agent.example";
  private static final JsonNode PEER = jose("key", Map.of());
  private static final Partner US = Partner.create();
  private static String identity;

  @BeforeAll
  static void verifySomeone() {
    identity = verifiedIn(US);
    allow(US, AGENT, PEER.get("jwks"));
  }

  @Test
  void eachRecipientOpensOnlyItsOwnPart() {
    allow(US, "vendor.example", jose("key", Map.of()).get("jwks"));
    JsonNode profile = profile(US);

    String message =
        send(
                US,
                201,
                Map.of("domain", "vendor.example", "claims", List.of("birthdate")),
                Map.of(
                    "domain",
                    "Agent.Example",
                    "claims",
                    List.of("name"),
                    "data",
                    Map.of("intent", "Köp")))
            .get("message");

    JsonNode published = Stack.anonymous().get(profile.get("jwks_url").asText()).as(JsonNode.class);
    JsonNode opened =
        jose(
            "open",
            Map.of(
                "secret",
                PEER.get("secret"),
                "message",
                message,
                "from",
                profile.get("domain"),
                "jwks",
                published));
    assertThat(opened.fieldNames()).toIterable().containsExactly(AGENT);
    assertThat(opened.get(AGENT).get("jwe"))
        .isEqualTo(JSON.valueToTree(Map.of("alg", "RSA-OAEP-256", "enc", "A256GCM", "cty", "JWT")));
    assertThat(opened.get(AGENT).get("kidIsHash").asBoolean()).isTrue();
    assertThat(opened.get(AGENT).at("/claims/aud").textValue()).isEqualTo(AGENT);
    assertThat(opened.get(AGENT).at("/claims/data"))
        .isEqualTo(
            JSON.valueToTree(
                Map.of(
                    "intent",
                    "Köp",
                    "verified_identity",
                    Map.of("sub", identity, "livemode", false, "name", "Sandbox User"))));
    assertThat(published.findValuesAsText("n"))
        .allMatch(modulus -> Base64.getUrlDecoder().decode(modulus).length == 3072 / 8);
  }

  @Test
  void messageIsAcceptedOnceHoweverManyCopiesRace() throws Exception {
    String message = sealFor(profile(US), AGENT, Map.of("good", Map.of())).get("good").asText();

    List<JsonPath> verdicts = Race.of(6, () -> verify(US, message));

    assertThat(verdicts)
        .filteredOn(verdict -> verdict.getBoolean("valid"))
        .singleElement()
        .satisfies(
            verdict ->
                assertThat(List.of(verdict.getString("issuer"), verdict.getString("data.cart")))
                    .containsExactly(AGENT, "Å"));
    assertThat(verdicts)
        .filteredOn(verdict -> "replayed".equals(verdict.getString("reason")))
        .hasSize(5);
  }

  @Test
  void badMessageIsRefusedWithItsReason() {
    long now = Instant.now().getEpochSecond();
    Map<String, ?> variants =
        Map.ofEntries(
            Map.entry("expired", claims(Map.of("iat", now - 4000, "exp", now - 400))),
            Map.entry("not_yet_valid", claims(Map.of("iat", now + 900))),
            Map.entry("lifetime_too_long", claims(Map.of("exp", now + 90_000))),
            Map.entry("wrong_audience", claims(Map.of("aud", "other.example"))),
            Map.entry(
                "wrong_audience as a list",
                claims(Map.of("aud", List.of(profile(US).get("domain"))))),
            Map.entry("issuer_not_allowed", claims(Map.of("iss", "stranger.example"))),
            Map.entry("malformed", claims(Map.of("jti", ""))),
            Map.entry("misaddressed", Map.of("kid", "other.example")),
            Map.entry("decryption_failed", Map.of("altered", true)),
            Map.entry("invalid_signature", Map.of("forged", true)),
            Map.entry("unknown_key", Map.of("header", Map.of("kid", "other"))),
            Map.entry("unsupported_algorithm none", Map.of("header", Map.of("alg", "none"))),
            Map.entry("unsupported_algorithm PS256", Map.of("header", Map.of("alg", "PS256"))),
            Map.entry("unsupported_algorithm A128GCM", Map.of("jwe", Map.of("enc", "A128GCM"))),
            Map.entry("unsupported_version", Map.of("version", "2024-01-01")),
            Map.entry(
                "null within the tolerance", claims(Map.of("iat", now - 3000, "exp", now - 100))));

    assertThat(sealFor(profile(US), AGENT, variants).properties())
        .hasSameSizeAs(variants.keySet())
        .allSatisfy(
            each ->
                assertThat(each.getKey())
                    .startsWith(
                        String.valueOf(verify(US, each.getValue().asText()).getString("reason"))));
    assertThat(verify(US, "not base64").getString("reason")).isEqualTo("malformed");
  }

  @Test
  void messageIsMadeOnlyForPartnersAndOfVerifiedClaims() {
    assertThat(send(US, 422, Map.of("domain", "stranger.example")).getString("code"))
        .isEqualTo("partner_not_allowed");
    assertThat(send(US, 409, Map.of("domain", AGENT, "claims", List.of("email"))).getString("code"))
        .isEqualTo("claim_not_verified");
    send(US, 422, Map.of("domain", AGENT, "data", Map.of("Verified_Identity", Map.of())));
    send(US, 422, Map.of("domain", AGENT, "data", Map.of("text", "a".repeat(60_000))));
    US.post(
        "/v1/tac/partners",
        Map.of("domain", "a.example", "jwks", Map.of("keys", List.of(PEER.get("secret")))),
        422);
    US.post("/v1/tac/partners", Map.of("domain", "https://a.example"), 422);
  }

  @Test
  void noOtherTenantOrModeSpeaksAsUsOrReadsOurPart() {
    Partner live = US.otherMode();
    JsonNode ours = profile(US);
    String domain = ours.get("domain").asText();
    JsonNode theirs = profile(live);
    allow(live, AGENT, PEER.get("jwks"));

    JsonNode messages =
        sealFor(
            ours,
            AGENT,
            Map.of("ours", Map.of(), "relabelled", Map.of("kid", theirs.get("domain"))));
    assertThat(verify(live, messages.get("ours").asText()).getString("reason"))
        .isEqualTo("misaddressed");
    assertThat(verify(live, messages.get("relabelled").asText()).getString("reason"))
        .isEqualTo("decryption_failed");
    live.api().body(Map.of("domain", domain)).put("/v1/tac/profile").then().statusCode(409);

    US.post("/v1/tac/partners", Map.of("domain", theirs.get("domain")), 201);
    live.post("/v1/tac/partners", Map.of("domain", domain), 201);
    String fromTestMode = send(US, 201, Map.of("domain", theirs.get("domain"))).get("message");
    assertThat(verify(live, fromTestMode).getString("reason")).isEqualTo("test_mode_key");
    String real = live.submitted(Map.of());
    await().atMost(Stack.PATIENCE).until(() -> live.status(real).equals("approved"));
    Map<String, ?> toTestMode =
        Map.of(
            "identity_id",
            live.get("/v1/sessions/" + real).getString("identity_id"),
            "recipients",
            List.of(Map.of("domain", domain)));
    assertThat(live.post("/v1/tac/messages", toTestMode, 422).getString("code"))
        .isEqualTo("test_mode_key");
  }

  @Test
  void keysAreFetchedOnceAndADomainIsOursOnlyIfItShowsOurKeys() throws IOException {
    AtomicReference<JsonNode> served = new AtomicReference<>(PEER.get("jwks"));
    AtomicInteger fetches = new AtomicInteger();
    HttpServer site =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    site.createContext(
        "/.well-known/jwks.json",
        exchange -> {
          try (exchange) {
            fetches.incrementAndGet();
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(JSON.writeValueAsBytes(served.get()));
          }
        });
    site.start();
    String domain = "localhost:" + site.getAddress().getPort();
    try {
      US.post("/v1/tac/partners", Map.of("domain", domain), 201);
      JsonNode messages =
          sealFor(
              profile(US),
              domain,
              Map.of("a", Map.of(), "b", Map.of(), "c", Map.of("header", Map.of("kid", "new"))));
      assertThat(
              Stream.of("a", "b", "c")
                  .map(name -> verify(US, messages.get(name).asText()).getBoolean("valid")))
          .containsExactly(true, true, false);
      assertThat(fetches).hasValue(1);

      setDomain(US, Map.of("domain", domain))
          .statusCode(422)
          .body("code", equalTo("domain_unproven"));
      served.set(profile(US));
      setDomain(US.otherMode(), Map.of("domain", domain))
          .statusCode(409)
          .body("code", equalTo("domain_taken"));
      setDomain(US, Map.of("domain", domain)).statusCode(200);
      assertThat(send(US, 201, Map.of("domain", AGENT)).getString("issuer")).isEqualTo(domain);
    } finally {
      setDomain(US, Map.of());
      site.stop(0);
    }
    US.post("/v1/tac/partners", Map.of("domain", domain), 201);
    assertThat(send(US, 503, Map.of("domain", domain)).getString("code"))
        .isEqualTo("jwks_unavailable");
  }

  @Test
  void earlierKeysOverlapUnlessTheyAreEndedAtOnce() {
    JsonNode before = profile(US);
    JsonNode inTransit = sealFor(before, AGENT, Map.of("a", Map.of(), "b", Map.of()));

    US.post("/v1/tac/keys/rotate", Map.of(), 200);
    assertThat(profile(US).get("keys")).hasSize(before.get("keys").size() + 2);
    assertThat(verify(US, inTransit.get("a").asText()).getBoolean("valid")).isTrue();
    assertThat(
            verify(US, sealFor(profile(US), AGENT, Map.of("a", Map.of())).get("a").asText())
                .getBoolean("valid"))
        .isTrue();
    String message = send(US, 201, Map.of("domain", AGENT)).get("message");
    assertThat(
            jose(
                "open",
                Map.of(
                    "secret",
                    PEER.get("secret"),
                    "message",
                    message,
                    "from",
                    before.get("domain"),
                    "jwks",
                    before)))
        .as("a partner with the earlier JWKS still verifies")
        .hasSize(1);

    US.post("/v1/tac/keys/rotate", Map.of("immediately", true), 200);
    assertThat(profile(US).get("keys")).hasSize(2);
    assertThat(verify(US, inTransit.get("b").asText()).getString("reason"))
        .isEqualTo("decryption_failed");
  }

  private static String verifiedIn(Partner partner) {
    String session = partner.sandbox("99990001");
    await().atMost(Stack.PATIENCE).until(() -> partner.status(session).equals("approved"));
    return partner.get("/v1/sessions/" + session).get("identity_id");
  }

  private static void allow(Partner by, String domain, JsonNode jwks) {
    by.post("/v1/tac/partners", Map.of("domain", domain, "jwks", jwks), 201);
  }

  private static JsonNode profile(Partner of) {
    return of.api().get("/v1/tac/profile").then().statusCode(200).extract().as(JsonNode.class);
  }

  private static ValidatableResponse setDomain(Partner of, Map<String, ?> body) {
    return of.api().body(body).put("/v1/tac/profile").then();
  }

  private static JsonPath send(Partner from, int status, Map<?, ?>... recipients) {
    return from.post(
        "/v1/tac/messages", Map.of("identity_id", identity, "recipients", recipients), status);
  }

  private static JsonPath verify(Partner as, String message) {
    return as.post("/v1/tac/verify", Map.of("message", message), 200);
  }

  private static Map<String, ?> claims(Map<String, ?> overrides) {
    return Map.of("claims", overrides);
  }

  private static JsonNode sealFor(JsonNode profile, String from, Map<String, ?> variants) {
    return jose(
        "seal",
        Map.of(
            "secret",
            PEER.get("secret"),
            "from",
            from,
            "to",
            profile.get("domain"),
            "jwks",
            profile,
            "variants",
            variants));
  }

  private static JsonNode jose(String command, Map<String, ?> input) {
    try {
      return JSON.readTree(
          Node.run(
                  "system-tests/src/test/resources/tac-peer.js",
                  command,
                  JSON.writeValueAsString(input))
              .success());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
