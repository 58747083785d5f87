package dev.attestry.session.hosted;

import dev.attestry.platform.caller.Credential;
import dev.attestry.platform.caller.CredentialKind;
import dev.attestry.platform.caller.Scopes;
import dev.attestry.platform.sealing.Sha256;
import dev.attestry.platform.sql.Sql;
import dev.attestry.platform.tenant.Tenant;
import dev.attestry.session.session.Links;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** The token in a hosted link. It opens its own session's hosted routes and nothing else. */
@Singleton
final class ClientTokens implements CredentialKind {
  private final Sql sql;

  ClientTokens(Sql sql) {
    this.sql = sql;
  }

  /** The credential's id is the session's. */
  @Override
  public Optional<Credential> authenticate(String secret, String clientAddress) {
    if (!secret.startsWith(Links.TOKEN_PREFIX)) {
      return Optional.empty();
    }
    return sql.first(
        "SELECT id, organization_id, livemode FROM session WHERE client_token_hash = ? AND expires_at > now()",
        row ->
            new Credential(
                row.getString(1),
                new Tenant(row.getString(2), row.getBoolean(3)),
                List.of(Scopes.CLIENT)),
        Sha256.hex(secret));
  }
}
