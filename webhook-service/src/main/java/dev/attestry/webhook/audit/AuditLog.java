package dev.attestry.webhook.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.attestry.platform.contract.AuditEntry;
import dev.attestry.platform.event.Event;
import dev.attestry.platform.paging.Page;
import dev.attestry.platform.paging.PageRequest;
import dev.attestry.platform.sealing.Sealer;
import dev.attestry.platform.tenant.Tenant;
import jakarta.inject.Singleton;

/** Who did what, as all services report it. */
@Singleton
public final class AuditLog {
  private final AuditRecordRepository repository;
  private final Sealer sealer;

  AuditLog(AuditRecordRepository repository, Sealer sealer) {
    this.repository = repository;
    this.sealer = sealer;
  }

  /** Call inside the inbox's transaction. */
  public void add(Event event, AuditEntry entry) {
    repository.persist(
        new AuditRecord(event, entry, sealer.seal(event.id(), entry.ip().getBytes(UTF_8))));
  }

  Page<AuditView> list(Tenant tenant, AuditFilter filter, PageRequest page) {
    return page.page(repository.page(tenant, filter, page), record -> record.id, this::view);
  }

  private AuditView view(AuditRecord record) {
    return new AuditView(
        record.id,
        record.action,
        record.actor,
        record.resourceId,
        record.requestId,
        new String(sealer.open(record.id, record.sealedIp), UTF_8),
        record.occurredAt);
  }
}
