package dev.attestry.session.identity;

import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Identity")
record IdentityView(String id, @Nullable String externalRef, boolean livemode, Instant createdAt) {
  static IdentityView of(Identity identity) {
    return new IdentityView(
        identity.id, identity.externalRef, identity.tenant.livemode(), identity.createdAt);
  }
}
