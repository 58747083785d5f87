package dev.attestry.token.organization;

import dev.attestry.platform.settings.BadSettingException;
import dev.attestry.platform.settings.PlatformSettings;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;

/** Without the admin token nobody could create an organization or withdraw a signing key. */
final class AdminTokenRequirement {
  void check(@Observes StartupEvent event, PlatformSettings settings) {
    if (settings.adminToken().isEmpty()) {
      throw new BadSettingException("attestry.admin-token", "is required by token-service");
    }
  }
}
