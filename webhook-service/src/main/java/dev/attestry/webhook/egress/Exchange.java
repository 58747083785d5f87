package dev.attestry.webhook.egress;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** One request and its response. Used only on the sender's event loop. */
final class Exchange {
  static final int KEPT_BYTES = 1024;

  /** A body up to this size is read to its end, which lets the connection be used again. */
  private static final int READ_BYTES = 64 * 1024;

  private final CompletableFuture<Outcome> outcome = new CompletableFuture<>();
  private final Buffer kept = Buffer.buffer();
  private long read;
  private @Nullable HttpClientRequest request;
  private @Nullable HttpClientResponse response;

  CompletableFuture<Outcome> outcome() {
    return outcome;
  }

  void send(HttpClientRequest connected, byte[] body) {
    connected.exceptionHandler(this::fail);
    if (outcome.isDone()) {
      connected.reset();
      return;
    }
    request = connected;
    connected.send(Buffer.buffer(body)).onSuccess(this::receive).onFailure(this::fail);
  }

  void fail(Throwable fault) {
    abort(Failure.of(fault));
  }

  /** Once a status has arrived it is the answer, whatever becomes of the body. */
  void abort(Failure failure) {
    Outcome end = response == null ? new Outcome.Unanswered(failure) : answer(response);
    if (outcome.complete(end) && request != null) {
      request.reset();
    }
  }

  private void receive(HttpClientResponse head) {
    response = head;
    head.exceptionHandler(this::fail)
        .handler(this::keep)
        .endHandler(end -> outcome.complete(answer(head)));
  }

  private void keep(Buffer chunk) {
    kept.appendBuffer(chunk, 0, Math.min(chunk.length(), KEPT_BYTES - kept.length()));
    read += chunk.length();
    if (read > READ_BYTES) {
      abort(Failure.CONNECTION_FAILED);
    }
  }

  private Outcome answer(HttpClientResponse head) {
    return new Outcome.Answered(
        head.statusCode(), head.getHeader("Retry-After"), kept.toString(UTF_8));
  }
}
