package dev.attestry.platform.signing;

import static java.util.Objects.requireNonNull;

import dev.attestry.platform.problem.Problem;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** The life cycle of one use's keys. There is always one active key and one next key. */
record KeyRing(SigningKey active, SigningKey next, List<SigningKey> former) {
  /** How long a verifier is told to cache the JWKS. */
  static final Duration CACHE_TIME = Duration.ofMinutes(5);

  /** How long a key is published before it signs: a proxy's cache, then the verifier's own. */
  static final Duration LEAD_TIME = CACHE_TIME.multipliedBy(2);

  /** Verifiers accept a token a little past its expiry, and clocks differ. */
  static final Duration LEEWAY = Duration.ofMinutes(5);

  /** Nobody can have cached an earlier JWKS, so both keys are ready at once. */
  static KeyRing first(KeyUse use, String activeId, String nextId, Instant now) {
    return new KeyRing(
        SigningKey.next(activeId, use, now, now).activate(now),
        SigningKey.next(nextId, use, now, now),
        List.of());
  }

  static KeyRing of(List<SigningKey> keys) {
    return new KeyRing(
        only(keys, KeyStatus.ACTIVE),
        only(keys, KeyStatus.NEXT),
        keys.stream().filter(key -> !key.status().keepsPrivateKey()).toList());
  }

  /** Former keys first: stored in this order, no two keys are ever active or next together. */
  List<SigningKey> keys() {
    return Stream.concat(former.stream(), Stream.of(active, next)).toList();
  }

  boolean canRotate(Instant now) {
    return !now.isBefore(next.readyAt());
  }

  boolean isDue(Duration period, Instant now) {
    return canRotate(now) && !now.isBefore(requireNonNull(active.activatedAt()).plus(period));
  }

  KeyRing rotate(String freshId, Instant now) {
    if (!canRotate(now)) {
      throw Problem.conflict(
              "next_key_not_ready",
              "Verifiers may not have the next key until %s. Rotate then, or withdraw a compromised key now."
                  .formatted(next.readyAt()))
          .withHeader(
              "Retry-After", String.valueOf(Duration.between(now, next.readyAt()).toSeconds() + 1));
    }
    Instant until = now.plus(active.use().purpose().tokenLifetime()).plus(LEEWAY);
    return new KeyRing(next.activate(now), fresh(freshId, now), formerAnd(active.retire(until)));
  }

  /** In place of a withdrawn active key the next one signs at once, ready or not. */
  KeyRing withdraw(String id, String freshId, Instant now) {
    if (id.equals(active.id())) {
      return new KeyRing(next.activate(now), fresh(freshId, now), formerAnd(active.withdraw(now)));
    }
    if (id.equals(next.id())) {
      return new KeyRing(active, fresh(freshId, now), formerAnd(next.withdraw(now)));
    }
    return new KeyRing(
        active,
        next,
        former.stream().map(key -> key.id().equals(id) ? key.withdraw(now) : key).toList());
  }

  private SigningKey fresh(String id, Instant now) {
    return SigningKey.next(id, active.use(), now, now.plus(LEAD_TIME));
  }

  private List<SigningKey> formerAnd(SigningKey key) {
    return Stream.concat(former.stream(), Stream.of(key)).toList();
  }

  private static SigningKey only(List<SigningKey> keys, KeyStatus status) {
    return keys.stream().filter(key -> key.status() == status).findFirst().orElseThrow();
  }
}
