package dev.attestry.gateway.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.attestry.gateway.routing.Connections;
import dev.attestry.gateway.tool.Api;
import dev.attestry.platform.caller.Authentication;
import dev.attestry.platform.caller.Credential;
import dev.attestry.platform.caller.Scopes;
import dev.attestry.platform.http.ClientAddress;
import dev.attestry.platform.http.EveryRequest;
import dev.attestry.platform.problem.Problem;
import dev.attestry.platform.ratelimit.RateLimits;
import dev.attestry.platform.settings.PlatformSettings;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.util.Base64;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Admits a request to /mcp: its credential, and then its key's budget. */
@Singleton
final class Admission {
  private static final String BASIC = "Basic ";

  private final Authentication authentication;
  private final ClientAddress clientAddress;
  private final Connections connections;
  private final RateLimits budget;
  private final String challenge;

  Admission(
      Authentication authentication,
      ClientAddress clientAddress,
      Connections connections,
      DataSource dataSource,
      McpSettings settings,
      PlatformSettings platform) {
    this.authentication = authentication;
    this.clientAddress = clientAddress;
    this.connections = connections;
    budget = new RateLimits(dataSource, settings.requestsPerMinute());
    challenge =
        "Bearer resource_metadata=\"%s\""
            .formatted(platform.url(MetadataResource.PATH + McpResource.PATH));
  }

  /**
   * @param keyId only of Basic authentication
   */
  private record Presented(@Nullable String keyId, String secret) {}

  /** The API as this caller. */
  Api admit(HttpServerRequest request) {
    try {
      Presented presented = presented(request);
      String address = clientAddress.of(request);
      Credential caller = authentication.authenticate(presented.secret(), address);
      if (presented.keyId() != null && !presented.keyId().equals(caller.id())) {
        throw Authentication.refusal(
            "invalid_credential", "The user name must be the id of the key that is the password.");
      }
      caller.require("MCP", Scopes.ANY);
      budget.spend("mcp:" + caller.id(), request.response().headers()::set);
      return new Api(
          connections,
          caller,
          presented.secret(),
          address,
          request.getHeader(EveryRequest.ID_HEADER));
    } catch (Problem refusal) {
      throw refusal.status() == 401 ? refusal.withHeader("WWW-Authenticate", challenge) : refusal;
    }
  }

  private static Presented presented(HttpServerRequest request) {
    String header = requireNonNullElse(request.getHeader("Authorization"), "");
    return header.regionMatches(true, 0, BASIC, 0, BASIC.length())
        ? basic(header.substring(BASIC.length()).strip())
        : Authentication.secretOf(request)
            .map(secret -> new Presented(null, secret))
            .orElseThrow(
                () ->
                    Authentication.refusal(
                        "missing_credential",
                        "Send a secret key or an access token as Bearer, or a key's id and secret as Basic."));
  }

  private static Presented basic(String encoded) {
    try {
      String[] parts = new String(Base64.getDecoder().decode(encoded), UTF_8).split(":", 2);
      return new Presented(parts[0], parts.length == 2 ? parts[1].strip() : "");
    } catch (IllegalArgumentException e) {
      throw Authentication.refusal(
          "invalid_credential", "Basic authentication must be base64 of id:secret.");
    }
  }
}
