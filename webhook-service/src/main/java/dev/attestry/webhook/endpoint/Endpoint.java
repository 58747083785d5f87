package dev.attestry.webhook.endpoint;

import dev.attestry.platform.tenant.Tenant;
import dev.attestry.webhook.signing.SignatureScheme;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Entity
class Endpoint {
  @Id String id;
  @Embedded Tenant tenant;

  @Enumerated(EnumType.STRING)
  EndpointStatus status = EndpointStatus.ACTIVE;

  @Enumerated(EnumType.STRING)
  @Nullable DisabledReason disabledReason;

  List<String> events = EventFilter.EVERYTHING.patterns();
  boolean includePersonalData;
  boolean includeResultToken;
  boolean ordered;
  @Nullable Integer rateLimit;

  @Enumerated(EnumType.STRING)
  SignatureScheme signatureScheme = SignatureScheme.STANDARD;

  String description = "";
  byte[] sealedTarget;
  Instant createdAt;

  /** Set only for a session's URL: see {@link SessionUrls}. */
  @Nullable String urlHash;

  Endpoint() {}

  Endpoint(String id, Tenant tenant, byte[] sealedTarget, Instant createdAt) {
    this.id = id;
    this.tenant = tenant;
    this.sealedTarget = sealedTarget;
    this.createdAt = createdAt;
  }

  void enable() {
    status = EndpointStatus.ACTIVE;
    disabledReason = null;
  }

  void pause() {
    status = EndpointStatus.PAUSED;
    disabledReason = null;
  }

  void disable(DisabledReason reason) {
    status = EndpointStatus.DISABLED;
    disabledReason = reason;
  }
}
