package dev.attestry.platform.caller;

import static java.util.Objects.requireNonNull;

import dev.attestry.platform.http.ClientAddress;
import dev.attestry.platform.problem.Problem;
import dev.attestry.platform.ratelimit.RateLimits;
import io.quarkus.arc.All;
import io.vertx.core.http.HttpServerRequest;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.container.ResourceInfo;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Admits a request to a route: credential, then rate limit, then scope, all before the body. */
@ApplicationScoped
public class Authentication {
  /** The gateway sets this header on an MCP tool's requests, which spare the key's REST budget. */
  public static final String TOOL_CALL = "Attestry-Tool-Call";

  private static final String BEARER = "Bearer ";

  private final List<CredentialKind> kinds;
  private final ClientAddress clientAddress;
  private final RateLimits rateLimits;
  private final Caller caller;

  Authentication(
      @All List<CredentialKind> kinds,
      ClientAddress clientAddress,
      RateLimits rateLimits,
      Caller caller) {
    this.kinds = kinds;
    this.clientAddress = clientAddress;
    this.rateLimits = rateLimits;
    this.caller = caller;
  }

  /** The secret in {@code Authorization: Bearer}, or else in {@code X-API-Key}. */
  public static Optional<String> secretOf(HttpServerRequest request) {
    return Optional.ofNullable(request.getHeader("Authorization"))
        .filter(header -> header.regionMatches(true, 0, BEARER, 0, BEARER.length()))
        .map(header -> header.substring(BEARER.length()))
        .or(() -> Optional.ofNullable(request.getHeader("X-API-Key")))
        .map(String::strip);
  }

  public static Problem refusal(String code, String detail) {
    return new Problem(401, code, detail).withHeader("WWW-Authenticate", "Bearer");
  }

  static Problem unknownCredential() {
    return refusal("invalid_credential", "The key or token is not known. Check that it is whole.");
  }

  @ServerRequestFilter
  void admit(ResourceInfo route, HttpServerRequest request) {
    Method method = route.getResourceMethod();
    if (method.isAnnotationPresent(Anonymous.class)) {
      return;
    }
    Scope scope = requireNonNull(method.getAnnotation(Scope.class), "A route needs @Scope");
    Credential credential = authenticate(request);
    boolean byTool = request.getHeader(TOOL_CALL) != null && clientAddress.isProxied(request);
    rateLimits.spend(credential.id() + (byTool ? ":tools" : ""), request.response().headers()::set);
    if (!(scope.publishable() && credential.isPublishable())
        && !(scope.admin() && credential.allows(Scopes.ADMIN))) {
      credential.require("This route", scope.value());
    }
    caller.is(credential);
  }

  private Credential authenticate(HttpServerRequest request) {
    String secret =
        secretOf(request)
            .orElseThrow(
                () ->
                    refusal(
                        "missing_credential",
                        "Send a key as \"Authorization: Bearer <key>\" or \"X-API-Key: <key>\"."));
    return authenticate(secret, clientAddress.of(request));
  }

  /** A 401 or 403 unless the secret is a good one of any kind. */
  public Credential authenticate(String secret, String address) {
    return kinds.stream()
        .flatMap(kind -> kind.authenticate(secret, address).stream())
        .findFirst()
        .orElseThrow(Authentication::unknownCredential);
  }

  /** What a caller must hold to have the scope. */
  public static String describe(String scope) {
    return switch (scope) {
      case Scopes.ADMIN -> "the admin token";
      case Scopes.CLIENT -> "a session's client token";
      case Scopes.ANY -> "a secret key";
      default -> "a secret key with the scope " + scope;
    };
  }
}
