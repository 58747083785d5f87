package dev.attestry.webhook.signing;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A signing secret, and the one that it replaced for as long as that still signs. */
public record Secrets(String current, @Nullable Previous previous) {
  public record Previous(String secret, Instant expiresAt) {
    @Override
    public String toString() {
      return "Previous[sealed]";
    }
  }

  public static Secrets fresh() {
    return new Secrets(SigningSecret.next(), null);
  }

  /** Never more than two sign: one from an earlier rotation ends now. */
  public Secrets rotated(Instant now, Duration overlap) {
    return new Secrets(
        SigningSecret.next(), overlap.isZero() ? null : new Previous(current, now.plus(overlap)));
  }

  /** Null unless two secrets sign now. */
  public @Nullable Instant overlapEnd(Instant now) {
    return previous != null && now.isBefore(previous.expiresAt()) ? previous.expiresAt() : null;
  }

  /** Newest first. */
  List<String> signingAt(Instant now) {
    return previous != null && overlapEnd(now) != null
        ? List.of(current, previous.secret())
        : List.of(current);
  }

  @Override
  public String toString() {
    return "Secrets[sealed]";
  }
}
