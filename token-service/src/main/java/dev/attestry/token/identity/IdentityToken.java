package dev.attestry.token.identity;

import java.time.Instant;

record IdentityToken(String token, Instant expiresAt) {}
