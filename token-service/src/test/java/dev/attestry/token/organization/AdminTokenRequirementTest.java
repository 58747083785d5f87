package dev.attestry.token.organization;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.attestry.platform.settings.BadSettingException;
import dev.attestry.platform.settings.PlatformSettings;
import io.quarkus.runtime.StartupEvent;
import java.lang.reflect.Proxy;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class AdminTokenRequirementTest {
  @Test
  void theServiceDoesNotStartWithoutAnAdminToken() {
    PlatformSettings unset =
        (PlatformSettings)
            Proxy.newProxyInstance(
                PlatformSettings.class.getClassLoader(),
                new Class<?>[] {PlatformSettings.class},
                (proxy, method, arguments) -> Optional.empty());

    assertThatThrownBy(() -> new AdminTokenRequirement().check(new StartupEvent(), unset))
        .isInstanceOf(BadSettingException.class)
        .hasMessageContaining("ATTESTRY_ADMIN_TOKEN");
  }
}
