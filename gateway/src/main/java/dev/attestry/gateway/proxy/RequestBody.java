package dev.attestry.gateway.proxy;

import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.core.net.impl.ConnectionBase;
import java.util.Set;

/** A short body is held, so that it can be sent twice. Any other is streamed. */
final class RequestBody {
  private static final int LONGEST_HELD = 64 * 1024;
  private static final Set<HttpMethod> WITH_CONTENT =
      Set.of(HttpMethod.POST, HttpMethod.PUT, HttpMethod.PATCH);

  private RequestBody() {}

  static boolean isShort(HttpServerRequest request) {
    String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
    if (length != null) {
      return Long.parseLong(length.strip()) <= LONGEST_HELD;
    }
    // HTTP/2 need not announce a body, so the method has to tell.
    return request.version() == HttpVersion.HTTP_2
        ? !WITH_CONTENT.contains(request.method())
        : !request.headers().contains(HttpHeaders.TRANSFER_ENCODING);
  }

  /**
   * Vert.x switches to h2c before it says 100 Continue, against RFC 9110, 7.8, so the client never
   * sends the body. Only the upgrade's handler, there until the body ends, shows such a request.
   */
  static boolean isLostInUpgrade(HttpServerRequest request) {
    return request.version() == HttpVersion.HTTP_2
        && request.headers().contains(HttpHeaders.EXPECT)
        && request.connection() instanceof ConnectionBase connection
        && connection.channel().pipeline().get("h2c") != null;
  }

  /** Only for a short body. */
  static Future<Buffer> whole(HttpServerRequest request) {
    Future<Buffer> body =
        request.headers().contains(HttpHeaders.CONTENT_LENGTH)
            ? request.body()
            : request.end().map(Buffer.buffer());
    request.resume();
    return body;
  }
}
