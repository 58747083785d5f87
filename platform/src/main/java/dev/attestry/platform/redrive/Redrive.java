package dev.attestry.platform.redrive;

import dev.attestry.platform.audit.AuditTrail;
import dev.attestry.platform.inbox.DeadLetterTable;
import dev.attestry.platform.inbox.Handlers;
import dev.attestry.platform.inbox.Inbox;
import dev.attestry.platform.sql.SqlFailure;
import dev.attestry.platform.state.SharedState;
import dev.attestry.platform.topic.Topics;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/**
 * Runs a dead letter through its handler again, in this service alone. Writing it back to its topic
 * would hand every other subscriber a second copy, and give the topic a second writer.
 */
@Singleton
final class Redrive {
  private final DeadLetterTable table;
  private final Inbox inbox;
  private final Instance<Handlers> handlers;
  private final SharedState state;
  private final Topics topics;
  private final AuditTrail audit;

  Redrive(
      DeadLetterTable table,
      Inbox inbox,
      Instance<Handlers> handlers,
      SharedState state,
      Topics topics,
      AuditTrail audit) {
    this.table = table;
    this.inbox = inbox;
    this.handlers = handlers;
    this.state = state;
    this.topics = topics;
    this.audit = audit;
  }

  /** Empty if there is no such letter. In its own transaction, so a failure spoils no other. */
  Optional<RedriveResult> one(String id) {
    try {
      return QuarkusTransaction.requiringNew()
          .call(() -> table.take(id).map(record -> handle(id, record)));
    } catch (RuntimeException fault) {
      if (SqlFailure.isPassing(fault)) {
        throw fault;
      }
      return Optional.of(
          QuarkusTransaction.requiringNew()
              .call(
                  () -> {
                    audit.record("dead_letter.redrive_failed", id);
                    return new RedriveResult(id, false, table.failedAgain(id, fault));
                  }));
    }
  }

  private RedriveResult handle(String id, ConsumerRecord<byte[], byte[]> record) {
    if (topics.named(record.topic()).orElseThrow().isState()) {
      state.store(record);
    } else {
      inbox.handle(List.of(record), handlers.get());
    }
    audit.record("dead_letter.redrive", id);
    return new RedriveResult(id, true, null);
  }
}
