package dev.attestry.webhook.sample;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "WebhookTestRequest")
public record TestEventRequest(
    @Schema(
            description =
                "Any event type. By default `kyc.validation_approved`, or else one that the endpoint subscribes to.")
        @Nullable String type) {}
