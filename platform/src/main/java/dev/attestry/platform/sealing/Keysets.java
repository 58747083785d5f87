package dev.attestry.platform.sealing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.crypto.tink.Aead;
import com.google.crypto.tink.InsecureSecretKeyAccess;
import com.google.crypto.tink.RegistryConfiguration;
import com.google.crypto.tink.TinkJsonProtoKeysetFormat;
import com.google.crypto.tink.aead.AeadConfig;
import dev.attestry.platform.settings.BadSettingException;
import dev.attestry.platform.settings.PlatformSettings;
import io.quarkus.runtime.Startup;
import io.smallrye.common.annotation.Identifier;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.security.GeneralSecurityException;
import java.util.Base64;

/** Opens the two keysets at start, so that a bad one stops the program at once. */
final class Keysets {
  @Produces
  @Singleton
  @Startup
  Sealer storage(PlatformSettings settings) {
    return open("attestry.storage-keyset", settings.storageKeyset());
  }

  @Produces
  @Singleton
  @Startup
  @Identifier("events")
  Sealer events(PlatformSettings settings) {
    if (settings.eventKeyset().equals(settings.storageKeyset())) {
      throw new BadSettingException(
          "attestry.event-keyset", "must differ from the storage keyset: subscribers may hold it");
    }
    return open("attestry.event-keyset", settings.eventKeyset());
  }

  static Sealer open(String setting, String base64) {
    try {
      AeadConfig.register();
      String json = new String(Base64.getMimeDecoder().decode(base64), UTF_8);
      return new Sealer(
          TinkJsonProtoKeysetFormat.parseKeyset(
                  json, RegistryConfiguration.get(), InsecureSecretKeyAccess.get())
              .getPrimitive(RegistryConfiguration.get(), Aead.class));
    } catch (GeneralSecurityException | RuntimeException e) {
      throw new BadSettingException(setting, "is not the base64 of a Tink AEAD keyset in JSON");
    }
  }
}
