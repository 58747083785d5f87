package dev.attestry.local.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.standardwebhooks.Webhook;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** The routes that the demo calls, with answers that a test can spoil. */
final class ScriptedApi implements AutoCloseable {
  private static final String SECRET = "whsec_c2NyaXB0ZWQtc2VjcmV0LTAwMDAwMDAw";

  final List<String> calls = new CopyOnWriteArrayList<>();
  volatile String decision = "approved";
  volatile String signingSecret = SECRET;
  volatile String audience = "local";
  volatile boolean refusesUpload;

  private final RSAKey key;
  private final HttpServer server =
      HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
  private volatile String receiver;

  ScriptedApi(RSAKey key) throws IOException {
    this.key = key;
    server.createContext("/", this::handle);
    server.start();
  }

  String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private void handle(HttpExchange exchange) throws IOException {
    String call = exchange.getRequestMethod() + " " + exchange.getRequestURI();
    calls.add(call);
    try (exchange) {
      String answer = answer(call, exchange.getRequestBody().readAllBytes());
      exchange.sendResponseHeaders(answer.contains("detail") ? 422 : 200, 0);
      exchange.getResponseBody().write(answer.getBytes(UTF_8));
    } catch (Exception e) {
      throw new IOException(e);
    }
  }

  private String answer(String call, byte[] body) throws Exception {
    return switch (call) {
      case "POST /v1/webhook-endpoints" -> {
        receiver = new ObjectMapper().readTree(body).path("url").asText();
        yield json("{'id':'whe_1','secret':'%s'}", SECRET);
      }
      case "POST /v1/sessions", "GET /v1/sessions/ses_1" ->
          json("{'id':'ses_1','status':'%s','identity_id':'idn_1'}", decision);
      case "POST /v1/sessions/ses_1/files" -> json("{'id':'file_1','upload_url':'%s/put'}", url());
      case "PUT /put" -> refusesUpload ? json("{'code':'bad','detail':'Not an image.'}") : "{}";
      case "POST /v1/sessions/ses_1/submit" -> {
        deliver("ses_other", "in_review");
        deliver("ses_1", "in_progress");
        deliver("ses_1", decision);
        yield "{}";
      }
      case "POST /v1/identity-tokens" -> json("{'token':'%s'}", token());
      case "GET /test/.well-known/jwks.json" -> new JWKSet(key).toString();
      default -> "{}";
    };
  }

  private void deliver(String session, String status) throws Exception {
    String body =
        json(
            "{'type':'kyc.validation_%2$s','data':{'session_id':'%1$s','status':'%2$s',"
                + "'extracted_data':{'family_name':'ERIKSSON\\u001b[2J'}}}",
            session, status);
    long now = Instant.now().getEpochSecond();
    var request =
        HttpRequest.newBuilder(URI.create(receiver))
            .header("webhook-id", "evt_1")
            .header("webhook-timestamp", Long.toString(now))
            .header("webhook-signature", new Webhook(signingSecret).sign("evt_1", now, body))
            .POST(HttpRequest.BodyPublishers.ofString(body));
    HttpClient.newHttpClient().send(request.build(), HttpResponse.BodyHandlers.discarding());
  }

  private String token() throws Exception {
    String claims =
        json(
            "{'iss':'%s/test','aud':'%s','sub':'idn_1','exp':%d,'given_name':'ANNA'}",
            url(), audience, Instant.now().getEpochSecond() + 3600);
    var header = new JWSHeader.Builder(JWSAlgorithm.RS256).keyID("k").build();
    var token = new SignedJWT(header, JWTClaimsSet.parse(claims));
    token.sign(new RSASSASigner(key));
    return token.serialize();
  }

  private static String json(String template, Object... values) {
    return template.replace('\'', '"').formatted(values);
  }
}
