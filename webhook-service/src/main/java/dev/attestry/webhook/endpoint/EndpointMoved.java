package dev.attestry.webhook.endpoint;

/** Fired inside the transaction that gives an endpoint a new URL. */
public record EndpointMoved(String endpointId) {}
