package dev.attestry.webhook.endpoint;

import dev.attestry.platform.paging.Criteria;
import dev.attestry.platform.paging.PageRequest;
import dev.attestry.platform.problem.Problem;
import dev.attestry.platform.tenant.Tenant;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import java.util.List;

@ApplicationScoped
class EndpointRepository implements PanacheRepositoryBase<Endpoint, String> {
  Endpoint get(Tenant tenant, String id, LockModeType lock) {
    return find("tenant = ?1 and id = ?2 and urlHash is null", tenant, id)
        .withLock(lock)
        .firstResultOptional()
        .orElseThrow(() -> Problem.notFound("webhook endpoint", id));
  }

  List<Endpoint> page(Tenant tenant, PageRequest page) {
    Criteria criteria = new Criteria(tenant, page).without("urlHash");
    return find(criteria.query(), criteria.parameters()).range(0, page.rows() - 1).list();
  }
}
