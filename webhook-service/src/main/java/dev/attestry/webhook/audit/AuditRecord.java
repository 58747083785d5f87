package dev.attestry.webhook.audit;

import dev.attestry.platform.contract.AuditEntry;
import dev.attestry.platform.event.Event;
import dev.attestry.platform.tenant.Tenant;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Entity
class AuditRecord {
  @Id String id;
  @Embedded Tenant tenant;
  String action;
  String actor;
  @Nullable String resourceId;
  String requestId;
  @Nullable String outcome;
  byte @Nullable [] sealedIp;
  byte @Nullable [] sealedArguments;
  Instant occurredAt;

  AuditRecord() {}

  AuditRecord(Event event, AuditEntry entry) {
    id = event.id();
    tenant = event.tenant();
    action = entry.action();
    actor = entry.actor();
    resourceId = entry.resourceId();
    requestId = entry.requestId();
    outcome = entry.outcome();
    occurredAt = event.time();
  }
}
