package dev.attestry.gateway.proxy;

import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;

/** A short body is held, so that it can be sent twice. Any other is streamed. */
final class RequestBody {
  private static final int LONGEST_HELD = 64 * 1024;

  private RequestBody() {}

  static boolean isShort(HttpServerRequest request) {
    String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
    if (length != null) {
      return Long.parseLong(length.strip()) <= LONGEST_HELD;
    }
    return !request.headers().contains(HttpHeaders.TRANSFER_ENCODING);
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
