package dev.attestry.token.partner;

import dev.attestry.token.wire.KeySet;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A domain that an organization exchanges messages with. */
@Schema(name = "TacPartner")
public record Partner(
    String id,
    String domain,
    @Schema(description = "Null if its keys were registered directly.") @Nullable String jwksUrl,
    @Schema(description = "As registered, or as last fetched.") List<KeySet.Key> keys,
    @Nullable Instant fetchedAt,
    Instant createdAt) {}
