package dev.attestry.webhook.audit;

import dev.attestry.platform.paging.Criteria;
import dev.attestry.platform.paging.PageRequest;
import dev.attestry.platform.tenant.Tenant;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

@ApplicationScoped
class AuditRecordRepository implements PanacheRepositoryBase<AuditRecord, String> {
  List<AuditRecord> page(Tenant tenant, AuditFilter filter, PageRequest page) {
    Criteria criteria = filter.narrow(new Criteria(tenant, page));
    return find(criteria.query(), criteria.parameters()).range(0, page.rows() - 1).list();
  }
}
