package dev.attestry.platform.idempotency;

import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;

/** Leaves a route unrun, carrying the answer that it gave the first time. */
final class Replay extends RuntimeException {
  private final int status;
  private final byte[] body;

  Replay(int status, byte[] body) {
    super(null, null, false, false);
    this.status = status;
    this.body = body;
  }

  Response toResponse() {
    return Response.status(status)
        .type(MediaType.APPLICATION_JSON)
        .header("Idempotent-Replayed", "true")
        .entity(body)
        .build();
  }
}
