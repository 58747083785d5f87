package dev.attestry.token.apikey;

import dev.attestry.platform.paging.Criteria;
import dev.attestry.platform.paging.PageRequest;
import dev.attestry.platform.problem.Problem;
import dev.attestry.platform.tenant.Tenant;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import java.util.List;

@ApplicationScoped
class ApiKeyRepository implements PanacheRepositoryBase<ApiKey, String> {
  ApiKey get(Tenant tenant, String id, LockModeType lock) {
    return find("tenant = ?1 and id = ?2", tenant, id)
        .withLock(lock)
        .firstResultOptional()
        .orElseThrow(() -> Problem.notFound("API key", id));
  }

  List<ApiKey> page(Tenant tenant, PageRequest page) {
    Criteria criteria = new Criteria(tenant, page);
    return find(criteria.query(), criteria.parameters()).range(0, page.rows() - 1).list();
  }
}
