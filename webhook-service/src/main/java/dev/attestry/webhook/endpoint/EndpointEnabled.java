package dev.attestry.webhook.endpoint;

/** Fired inside the transaction that makes a paused or disabled endpoint active again. */
public record EndpointEnabled(String endpointId) {}
