package dev.attestry.platform.signing;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

@ConfigMapping(prefix = "attestry.signing-keys")
interface SigningSettings {
  /** How long a key signs before the next one takes over. */
  @WithDefault("90d")
  Duration rotationPeriod();
}
