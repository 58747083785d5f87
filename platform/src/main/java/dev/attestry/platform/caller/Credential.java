package dev.attestry.platform.caller;

import dev.attestry.platform.problem.Problem;
import dev.attestry.platform.tenant.Tenant;
import java.util.List;

/** Who is calling, for which tenant, and what they may do. */
public record Credential(String id, Tenant tenant, List<String> scopes) {
  public boolean allows(String scope) {
    if (scope.equals(Scopes.ANY)) {
      return Scopes.NAMED.stream().anyMatch(this::allows);
    }
    return scopes.contains(scope)
        || (scopes.contains(Scopes.EVERY) && Scopes.NAMED.contains(scope));
  }

  public boolean isPublishable() {
    return scopes.contains(Scopes.PUBLISHABLE);
  }

  /** A 403 for what needs a scope beyond its route's. The subject begins the sentence. */
  public void require(String subject, String scope) {
    if (!allows(scope)) {
      throw new Problem(
          403, "missing_scope", subject + " needs " + Authentication.describe(scope) + ".");
    }
  }
}
