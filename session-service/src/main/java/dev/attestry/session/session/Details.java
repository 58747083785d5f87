package dev.attestry.session.session;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.attestry.platform.contract.Person;
import org.jspecify.annotations.Nullable;

/** What a session keeps sealed. */
public record Details(
    Person person,
    ObjectNode metadata,
    @Nullable String redirectUrl,
    @Nullable String webhookUrl,
    String clientToken) {}
