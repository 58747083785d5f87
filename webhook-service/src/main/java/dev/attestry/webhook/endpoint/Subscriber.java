package dev.attestry.webhook.endpoint;

/** An endpoint that wants a certain event. */
public record Subscriber(String endpointId, boolean includePersonalData) {}
