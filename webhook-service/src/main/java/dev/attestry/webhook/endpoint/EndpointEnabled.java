package dev.attestry.webhook.endpoint;

/** Fired inside the transaction that makes a disabled endpoint active again. */
public record EndpointEnabled(String endpointId) {}
