package dev.attestry.webhook.audit;

import dev.attestry.platform.paging.PageRequest;
import dev.attestry.platform.tenant.Tenant;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

@ApplicationScoped
class AuditRecordRepository implements PanacheRepositoryBase<AuditRecord, String> {
  List<AuditRecord> page(Tenant tenant, String actionPrefix, PageRequest page) {
    // Not LIKE, to which the _ in an action's name would be a wildcard.
    return find(
            "tenant = ?1 and id < ?2 and locate(?3, action) = 1 order by id desc",
            tenant,
            page.before(),
            actionPrefix)
        .range(0, page.rows() - 1)
        .list();
  }
}
