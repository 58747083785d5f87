package dev.attestry.token.claims;

import dev.attestry.platform.contract.Channel;
import dev.attestry.platform.identity.MergedIdentities;
import dev.attestry.platform.inbox.CatchUp;
import dev.attestry.platform.problem.Problem;
import dev.attestry.platform.tenant.Tenant;
import dev.attestry.platform.topic.Topic;
import jakarta.inject.Singleton;

/** What may be signed about an identity right now. */
@Singleton
public final class CurrentClaims {
  private final CatchUp catchUp;
  private final Decisions decisions;
  private final Contacts contacts;
  private final KnownIdentities identities;
  private final MergedIdentities merged;

  CurrentClaims(
      CatchUp catchUp,
      Decisions decisions,
      Contacts contacts,
      KnownIdentities identities,
      MergedIdentities merged) {
    this.merged = merged;
    this.contacts = contacts;
    this.catchUp = catchUp;
    this.decisions = decisions;
    this.identities = identities;
  }

  /** Waits for every decision announced so far, so call it before taking a lock. */
  public Verified of(Tenant tenant, String givenId) {
    catchUp.with(Topic.KYC, Topic.SESSIONS);
    String identityId = merged.resolve(tenant, givenId);
    Verified verified =
        new Verified(
            identityId,
            decisions.newestApproval(tenant, identityId),
            contacts.newest(tenant, identityId, Channel.EMAIL),
            contacts.newest(tenant, identityId, Channel.SMS));
    if (!verified.isEmpty()) {
      return verified;
    }
    throw identities.contains(tenant, identityId)
        ? Problem.conflict(
            "nothing_verified",
            "The identity %s has no approved session and no verified contact."
                .formatted(identityId))
        : Problem.notFound("identity", identityId);
  }
}
