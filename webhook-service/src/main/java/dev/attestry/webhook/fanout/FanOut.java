package dev.attestry.webhook.fanout;

import dev.attestry.platform.event.Event;
import dev.attestry.platform.id.Ids;
import dev.attestry.platform.sealing.Sealer;
import dev.attestry.platform.sql.Sql;
import dev.attestry.webhook.delivery.Dispatcher;
import dev.attestry.webhook.endpoint.Subscriber;
import dev.attestry.webhook.endpoint.Subscriptions;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;

/** Stores an event's bodies and queues a delivery to each endpoint that wants it. */
@Singleton
public final class FanOut {
  private static final String STORE =
      """
      WITH stored AS (
        INSERT INTO event (id, organization_id, livemode, type, session_id, identity_id,
                           occurred_at, stored_at, sealed_body, sealed_personal_body, test)
        VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
        ON CONFLICT DO NOTHING
        RETURNING id, organization_id, livemode, type, session_id, identity_id, stored_at
      ), logged AS (
        INSERT INTO delivery (id, organization_id, livemode, endpoint_id, event_id, event_type,
                              session_id, identity_id, with_personal_data, created_at,
                              next_attempt_at)
        SELECT s.id, e.organization_id, e.livemode, s.endpoint_id, e.id, e.type,
               e.session_id, e.identity_id, s.personal, e.stored_at, e.stored_at
        FROM stored e, unnest(?, ?, ?) AS s (id, endpoint_id, personal)
        RETURNING id, organization_id, livemode, endpoint_id, created_at
      )
      INSERT INTO delivery_queue (delivery_id, organization_id, livemode, endpoint_id, due_at)
      SELECT * FROM logged
      """;

  private final Subscriptions subscriptions;
  private final Dispatcher dispatcher;
  private final Sealer sealer;
  private final Sql sql;
  private final Clock clock;

  FanOut(Subscriptions subscriptions, Dispatcher dispatcher, Sealer sealer, Sql sql, Clock clock) {
    this.subscriptions = subscriptions;
    this.dispatcher = dispatcher;
    this.sealer = sealer;
    this.sql = sql;
    this.clock = clock;
  }

  /** Call inside the inbox's transaction. */
  public void accept(Event event) {
    store(event, subscriptions.to(event), false);
  }

  /**
   * Stores a test event and queues it for this endpoint alone, whatever its filter. Call inside a
   * transaction.
   *
   * @return the delivery's id
   */
  public String queueTest(Event event, Subscriber subscriber) {
    return store(event, List.of(subscriber), true)[0];
  }

  private String[] store(Event event, List<Subscriber> subscribers, boolean test) {
    String[] ids = subscribers.stream().map(each -> Ids.next("del")).toArray(String[]::new);
    WebhookBody body = WebhookBody.of(event, false);
    WebhookBody personalBody = WebhookBody.of(event, true);
    int queued =
        sql.update(
            STORE,
            event.id(),
            event.tenant().organizationId(),
            event.tenant().livemode(),
            event.type(),
            event.clear().path("session_id").textValue(),
            event.clear().path("identity_id").textValue(),
            event.time(),
            clock.instant(),
            sealer.sealJson(event.id(), body),
            personalBody.equals(body) ? null : sealer.sealJson(event.id(), personalBody),
            test,
            ids,
            subscribers.stream().map(Subscriber::endpointId).toArray(String[]::new),
            subscribers.stream().map(Subscriber::includePersonalData).toArray(Boolean[]::new));
    if (queued > 0) {
      dispatcher.wakeAfterCommit();
    }
    return ids;
  }
}
