package dev.attestry.token.claims;

import dev.attestry.platform.contract.IdentityEvents;
import dev.attestry.platform.contract.KycEvents;
import dev.attestry.platform.contract.SessionEvents;
import dev.attestry.platform.erasure.Erased;
import dev.attestry.platform.idempotency.StoredAnswers;
import dev.attestry.platform.identity.MergedIdentities;
import dev.attestry.platform.inbox.Handlers;
import dev.attestry.platform.inbox.Inbox;
import dev.attestry.platform.topic.Topic;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.CompletionStage;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

@Singleton
final class ClaimsListener {
  private final Inbox inbox;
  @Produces final Handlers handlers;

  ClaimsListener(
      Inbox inbox,
      KnownIdentities identities,
      Decisions decisions,
      Contacts contacts,
      MergedIdentities merged,
      Erased erased,
      StoredAnswers answers) {
    this.inbox = inbox;
    handlers =
        new Handlers()
            .on(
                SessionEvents.CREATED,
                (event, session) -> identities.add(event.tenant(), session.identityId()))
            .on(SessionEvents.CONTACT_VERIFIED, contacts::verified)
            .on(KycEvents.APPROVED, decisions::approve)
            .on(KycEvents.REJECTED, decisions::reject)
            .on(
                IdentityEvents.MERGED,
                (event, merge) -> {
                  merged.add(event.tenant(), merge);
                  contacts.move(event.tenant(), merge);
                });
    erased.follow(
        handlers,
        Topic.TOKENS,
        (tenant, erasure) -> {
          // An identity's sessions are erased one by one.
          decisions.erase(tenant, erasure.subjectId());
          contacts.erase(tenant, erasure.subjectId());
          // A token's request names only the identity, whichever session its claims came from.
          answers.erase(tenant, List.of(erasure.identityId()), null);
          answers.erase(tenant, merged.formerIds(erasure.identityId()), null);
        });
  }

  @Incoming("events")
  CompletionStage<Void> receive(Message<ConsumerRecords<byte[], byte[]>> batch) {
    return inbox.receive(batch, handlers);
  }
}
