package dev.attestry.token.organization;

import java.time.Instant;

/** The only answer that holds an organization's first two secrets. */
record CreatedOrganization(
    String id, String name, String testKey, String liveKey, Instant createdAt) {}
