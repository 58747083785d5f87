package dev.attestry.platform.caller;

import static java.util.Objects.requireNonNull;

import dev.attestry.platform.tenant.Tenant;
import jakarta.enterprise.context.RequestScoped;
import org.jspecify.annotations.Nullable;

/** The authenticated caller of the current request, on a route with a {@link Scope}. */
@RequestScoped
public class Caller {
  private @Nullable Credential credential;

  public Credential credential() {
    return requireNonNull(credential, "This route has no @Scope");
  }

  public Tenant tenant() {
    return credential().tenant();
  }

  void is(Credential credential) {
    this.credential = credential;
  }
}
