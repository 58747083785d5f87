package dev.attestry.session.identity;

import dev.attestry.platform.tenant.Tenant;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One person, as far as one tenant knows. One {@code external_ref} is one identity for good. */
@Entity
class Identity {
  @Id String id;
  @Embedded Tenant tenant;
  @Nullable String externalRef;
  Instant createdAt;
}
