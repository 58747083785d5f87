package dev.attestry.webhook.eventlog;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(name = "LoggedEvent", description = "An event, as a webhook's body has it.")
public record EventView(
    String id,
    String type,
    Instant timestamp,
    boolean livemode,
    String organizationId,
    long sequence,
    ObjectNode data) {}
