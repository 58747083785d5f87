package dev.attestry.platform.signing;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Where a key stands in its life. Its id is its {@code kid}.
 *
 * @param readyAt from when every cached copy of the JWKS has it
 */
record SigningKey(
    String id,
    KeyUse use,
    KeyStatus status,
    Instant createdAt,
    Instant readyAt,
    @Nullable Instant activatedAt,
    @Nullable Instant publishedUntil) {

  static SigningKey next(String id, KeyUse use, Instant now, Instant readyAt) {
    return new SigningKey(id, use, KeyStatus.NEXT, now, readyAt, null, null);
  }

  SigningKey activate(Instant now) {
    return new SigningKey(id, use, KeyStatus.ACTIVE, createdAt, readyAt, now, null);
  }

  SigningKey retire(Instant until) {
    return new SigningKey(id, use, KeyStatus.RETIRED, createdAt, readyAt, activatedAt, until);
  }

  SigningKey withdraw(Instant now) {
    Instant until = isPublished(now) ? now : publishedUntil;
    return new SigningKey(id, use, KeyStatus.WITHDRAWN, createdAt, readyAt, activatedAt, until);
  }

  /** A withdrawal goes by status, not by time, so that it holds whatever a replica's clock says. */
  boolean isPublished(Instant now) {
    return status != KeyStatus.WITHDRAWN
        && (publishedUntil == null || now.isBefore(publishedUntil));
  }
}
