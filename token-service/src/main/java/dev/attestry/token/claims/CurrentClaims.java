package dev.attestry.token.claims;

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
  private final KnownIdentities identities;

  CurrentClaims(CatchUp catchUp, Decisions decisions, KnownIdentities identities) {
    this.catchUp = catchUp;
    this.decisions = decisions;
    this.identities = identities;
  }

  /** Waits for every decision announced so far, so call it before taking a lock. */
  public VerifiedClaims of(Tenant tenant, String identityId) {
    catchUp.with(Topic.KYC);
    return decisions
        .newestApproval(tenant, identityId)
        .orElseThrow(() -> refusal(tenant, identityId));
  }

  private Problem refusal(Tenant tenant, String identityId) {
    if (!identities.contains(tenant, identityId)) {
      catchUp.with(Topic.SESSIONS);
      if (!identities.contains(tenant, identityId)) {
        return Problem.notFound("identity", identityId);
      }
    }
    return Problem.conflict(
        "nothing_verified", "The identity %s has no approved session.".formatted(identityId));
  }
}
