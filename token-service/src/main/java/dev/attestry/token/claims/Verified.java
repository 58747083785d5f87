package dev.attestry.token.claims;

import dev.attestry.platform.contract.Check;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** All that is verified about an identity. At least one part is there. */
public record Verified(
    String identityId,
    Optional<VerifiedClaims> approval,
    Optional<VerifiedContact> email,
    Optional<VerifiedContact> phone) {
  boolean isEmpty() {
    return approval.isEmpty() && email.isEmpty() && phone.isEmpty();
  }

  /** The approval's checks, and those that the address and the number passed. */
  public List<String> checks() {
    Set<String> checks =
        new LinkedHashSet<>(approval.map(VerifiedClaims::checks).orElse(List.of()));
    email.ifPresent(contact -> checks.add(Check.EMAIL));
    phone.ifPresent(contact -> checks.add(Check.PHONE));
    return List.copyOf(checks);
  }
}
