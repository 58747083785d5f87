package dev.attestry.platform.caller;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.attestry.platform.settings.BadSettingException;
import dev.attestry.platform.settings.PlatformSettings;
import dev.attestry.platform.tenant.Tenant;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.util.List;
import java.util.Optional;

/** The operator's credential, in the programs that are given one. */
@Singleton
@Startup
final class AdminToken implements CredentialKind {
  private static final Credential ADMIN =
      new Credential("admin", Tenant.OPERATOR, List.of(Scopes.ADMIN));

  private final Optional<String> token;

  AdminToken(PlatformSettings settings) {
    token = settings.adminToken();
    if (token
        .filter(text -> text.length() < 32 || text.chars().distinct().count() < 10)
        .isPresent()) {
      throw new BadSettingException("attestry.admin-token", "must be 32 or more random characters");
    }
  }

  @Override
  public Optional<Credential> authenticate(String secret, String clientAddress) {
    return token
        .filter(text -> MessageDigest.isEqual(secret.getBytes(UTF_8), text.getBytes(UTF_8)))
        .map(text -> ADMIN);
  }
}
