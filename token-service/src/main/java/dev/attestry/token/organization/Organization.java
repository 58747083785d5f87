package dev.attestry.token.organization;

import java.time.Instant;

record Organization(String id, String name, Instant createdAt) {}
