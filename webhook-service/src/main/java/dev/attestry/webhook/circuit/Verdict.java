package dev.attestry.webhook.circuit;

import java.time.Instant;

/** What one attempt says about its endpoint. */
public record Verdict(
    String endpointId, String deliveryId, boolean firstAttempt, boolean succeeded, Instant at) {}
