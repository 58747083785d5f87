package dev.attestry.platform.erasure;

import dev.attestry.platform.contract.Erasure;
import dev.attestry.platform.event.Event;
import dev.attestry.platform.idempotency.StoredAnswers;
import dev.attestry.platform.inbox.Handlers;
import dev.attestry.platform.outbox.Outbox;
import dev.attestry.platform.sealing.KeyedHash;
import dev.attestry.platform.sql.Sql;
import dev.attestry.platform.tenant.Tenant;
import dev.attestry.platform.topic.Topic;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Erasure in a service that follows both the sessions and the kyc topic. Either may be ahead, so it
 * wipes when each reaches the erasure, and confirms after the second.
 */
@Singleton
public final class Erased {
  private final Sql sql;
  private final StoredAnswers answers;
  private final KeyedHash hashes;
  private final Outbox outbox;

  Erased(Sql sql, StoredAnswers answers, KeyedHash hashes, Outbox outbox) {
    this.sql = sql;
    this.answers = answers;
    this.hashes = hashes;
    this.outbox = outbox;
  }

  /**
   * Adds the two handlers.
   *
   * @param own the topic on which this service confirms
   * @param wipe runs in the inbox's transaction, and more than once
   */
  public Handlers follow(Handlers handlers, Topic own, BiConsumer<Tenant, Erasure> wipe) {
    BiConsumer<Event, Erasure> handler =
        (event, erasure) -> {
          boolean last = mark(event, erasure);
          wipe.accept(event.tenant(), erasure);
          answers.erase(event.tenant(), erasure.ids(), erasure.externalRef());
          if (last) {
            outbox.add(
                Erasure.completed(own),
                event.tenant(),
                erasure.subjectId(),
                new Erasure(
                    erasure.subjectId(),
                    erasure.identityId(),
                    erasure.formerIds(),
                    erasure.requestedAt(),
                    null));
          }
        };
    return handlers.on(Erasure.REQUESTED, handler).on(Erasure.completed(Topic.KYC), handler);
  }

  public boolean contains(String id) {
    return sql.first("SELECT FROM erased WHERE subject = ?", row -> true, id).isPresent();
  }

  /** Returns whether this event is the second. The row's lock makes two replicas take turns. */
  private boolean mark(Event event, Erasure erasure) {
    boolean last =
        sql.first(
                """
                INSERT INTO erased AS e (subject, topics) VALUES (?, ?)
                ON CONFLICT (subject) DO UPDATE SET topics = e.topics || excluded.topics
                WHERE NOT e.topics @> excluded.topics RETURNING cardinality(topics) = 2
                """,
                row -> row.getBoolean(1),
                erasure.subjectId(),
                List.of(event.topic().name()))
            .orElse(false);
    sql.update(
        "INSERT INTO erased SELECT unnest(?::text[]) ON CONFLICT DO NOTHING", erasure.formerIds());
    if (erasure.externalRef() != null) {
      sql.update(
          """
          INSERT INTO erased AS e VALUES (?, ?)
          ON CONFLICT (subject) DO UPDATE SET until = greatest(e.until, excluded.until)
          """,
          hashes.ofReference(event.tenant(), erasure.externalRef()),
          erasure.requestedAt());
    }
    return last;
  }
}
