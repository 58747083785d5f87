package dev.attestry.gateway.routing;

import dev.attestry.platform.json.Json;
import dev.attestry.platform.settings.BadSettingException;
import io.quarkus.runtime.Startup;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpResponseExpectation;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** The gateway's HTTP connections to the services. */
@Singleton
@Startup
public final class Connections {
  /** Shorter than any server's or load balancer's patience with an unused connection. */
  private static final int KEEP_ALIVE_SECONDS = 20;

  private final GatewaySettings settings;
  private final HttpClient pooled;
  private final HttpClient singleUse;

  Connections(Vertx vertx, GatewaySettings settings) {
    this.settings = settings;
    Arrays.stream(Service.values()).forEach(this::requireHttpUrl);
    HttpClientOptions options =
        new HttpClientOptions()
            .setConnectTimeout(Math.toIntExact(settings.connectTimeout().toMillis()))
            .setKeepAliveTimeout(KEEP_ALIVE_SECONDS)
            // Ends an answer that stalls midway. Until its head, the proxy's own timer comes first.
            .setIdleTimeout(Math.toIntExact(settings.idleTimeout().toSeconds() + 5));
    PoolOptions pool = new PoolOptions().setHttp1MaxSize(settings.maxConnections());
    pooled = vertx.createHttpClient(options, pool);
    singleUse = vertx.createHttpClient(new HttpClientOptions(options).setKeepAlive(false), pool);
  }

  public Future<HttpClientRequest> pooled(Service service) {
    return pooled.request(to(service, ""));
  }

  /** For a second try: when one pooled connection is stale, its neighbours are too. */
  public Future<HttpClientRequest> fresh(Service service) {
    return singleUse.request(to(service, ""));
  }

  /** The body of a GET. Fails unless the answer is a 200, whole and in time. */
  public Future<Buffer> fetch(Service service, String path, Duration patience) {
    return singleUse
        .request(to(service, path).setIdleTimeout(patience.toMillis()))
        .compose(
            request ->
                request
                    .send()
                    .expecting(HttpResponseExpectation.SC_OK)
                    .compose(HttpClientResponse::body))
        .timeout(patience.toMillis(), TimeUnit.MILLISECONDS);
  }

  /** A whole answer, of any status. */
  public record Answer(int status, Buffer body) {}

  /**
   * For a request of the gateway's own, which is repeated if its connection is dead. A DELETE gets
   * a new connection instead, since its repeat would be a 404 that hides its success.
   */
  public Future<Answer> exchange(
      Service service, HttpMethod method, String uri, MultiMap headers, Buffer body) {
    Function<HttpClient, Future<Answer>> attempt =
        client ->
            client
                .request(to(service, uri).setMethod(method).setHeaders(headers))
                .compose(
                    request ->
                        request
                            .send(body)
                            .compose(
                                head ->
                                    head.body()
                                        .map(bytes -> new Answer(head.statusCode(), bytes))));
    Future<Answer> answer =
        method.equals(HttpMethod.DELETE)
            ? attempt.apply(singleUse)
            : attempt.apply(pooled).recover(fault -> attempt.apply(singleUse));
    return answer.timeout(settings.idleTimeout().toMillis(), TimeUnit.MILLISECONDS);
  }

  private RequestOptions to(Service service, String path) {
    return new RequestOptions()
        .setAbsoluteURI(settings.url(service).resolve(path).toString())
        .setConnectTimeout(settings.connectTimeout().toMillis());
  }

  private void requireHttpUrl(Service service) {
    if (!settings.url(service).toString().matches("https?://[^/?#]+/?")) {
      throw new BadSettingException(
          "attestry.gateway." + Json.name(service) + "-url", "must be like http://host:port");
    }
  }
}
