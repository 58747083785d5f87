package dev.attestry.platform.signing;

import java.time.Instant;

/** A compact JWT and what identifies it. */
public record SignedToken(String compact, String id, String keyId, Instant expiresAt) {}
