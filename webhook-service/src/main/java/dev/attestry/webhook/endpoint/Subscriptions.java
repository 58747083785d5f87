package dev.attestry.webhook.endpoint;

import dev.attestry.platform.contract.EndpointDisabled;
import dev.attestry.platform.event.Event;
import dev.attestry.platform.json.Json;
import dev.attestry.platform.outbox.Outbox;
import dev.attestry.platform.sealing.Sealer;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.List;

/** Endpoints as delivery sees them: who wants an event, and who wants no more. */
@Singleton
public class Subscriptions {
  private final EndpointRepository repository;
  private final Outbox outbox;
  private final Sealer sealer;

  Subscriptions(EndpointRepository repository, Outbox outbox, Sealer sealer) {
    this.repository = repository;
    this.outbox = outbox;
    this.sealer = sealer;
  }

  /** The endpoints that are not disabled now. The event's time is from another host's clock. */
  public List<Subscriber> to(Event event) {
    return repository
        .list("tenant = ?1 and status <> ?2", event.tenant(), EndpointStatus.DISABLED)
        .stream()
        .filter(endpoint -> new EventFilter(endpoint.events).accepts(event.type()))
        .map(Subscriber::of)
        .toList();
  }

  /** Disables an endpoint whose URL answered 410, unless it has moved to another URL meanwhile. */
  @Transactional
  public void gone(String endpointId, String url) {
    Endpoint endpoint = repository.findById(endpointId, LockModeType.PESSIMISTIC_WRITE);
    if (endpoint != null
        && endpoint.status == EndpointStatus.ACTIVE
        && Target.open(sealer, endpointId, endpoint.sealedTarget).url().equals(url)) {
      endpoint.disable(DisabledReason.GONE);
      outbox.add(
          EndpointDisabled.TYPE,
          endpoint.tenant,
          endpointId,
          new EndpointDisabled(endpointId, Json.name(DisabledReason.GONE)));
    }
  }
}
