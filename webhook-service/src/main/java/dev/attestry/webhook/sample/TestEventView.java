package dev.attestry.webhook.sample;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(name = "WebhookTest")
public record TestEventView(String eventId, String type, String deliveryId) {}
