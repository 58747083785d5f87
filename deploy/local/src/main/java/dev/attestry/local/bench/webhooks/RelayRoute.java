package dev.attestry.local.bench.webhooks;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.net.SocketAddress;
import java.net.URI;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.Base64;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Where the bare relay sends an organization's events, and how it signs them. For one thread. */
record RelayRoute(URI url, SocketAddress server, Mac mac) {
  record Post(RequestOptions options, Buffer body) {}

  static RelayRoute of(String url, String secret) throws GeneralSecurityException {
    Mac mac = Mac.getInstance("HmacSHA256");
    byte[] key = Base64.getDecoder().decode(secret.substring("whsec_".length()));
    mac.init(new SecretKeySpec(key, mac.getAlgorithm()));
    URI target = URI.create(url);
    return new RelayRoute(
        target, SocketAddress.inetSocketAddress(target.getPort(), target.getHost()), mac);
  }

  Post sign(String id, byte[] body) {
    String timestamp = Long.toString(Instant.now().getEpochSecond());
    mac.update((id + "." + timestamp + ".").getBytes(UTF_8));
    String signature = Base64.getEncoder().encodeToString(mac.doFinal(body));
    return new Post(
        new RequestOptions()
            .setMethod(HttpMethod.POST)
            .setServer(server)
            .setHost(url.getHost())
            .setPort(url.getPort())
            .setURI(url.getPath())
            .putHeader("content-type", "application/json")
            .putHeader("webhook-id", id)
            .putHeader("webhook-timestamp", timestamp)
            .putHeader("webhook-signature", "v1," + signature),
        Buffer.buffer(body));
  }
}
