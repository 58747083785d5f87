package dev.attestry.local.bench.webhooks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.crypto.tink.Aead;
import com.google.crypto.tink.InsecureSecretKeyAccess;
import com.google.crypto.tink.RegistryConfiguration;
import com.google.crypto.tink.TinkJsonProtoKeysetFormat;
import com.google.crypto.tink.aead.AeadConfig;
import java.security.GeneralSecurityException;
import java.util.Base64;

/** The seal on an event's {@code personal} member, which is bound to the event's id. */
record EventSeal(Aead aead) {
  static EventSeal of(String keyset) {
    try {
      AeadConfig.register();
      String json = new String(Base64.getDecoder().decode(keyset), UTF_8);
      return new EventSeal(
          TinkJsonProtoKeysetFormat.parseKeyset(
                  json, RegistryConfiguration.get(), InsecureSecretKeyAccess.get())
              .getPrimitive(RegistryConfiguration.get(), Aead.class));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  String seal(String eventId, byte[] plain) {
    try {
      return Base64.getEncoder().encodeToString(aead.encrypt(plain, eventId.getBytes(UTF_8)));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  byte[] open(String eventId, String sealed) throws GeneralSecurityException {
    return aead.decrypt(Base64.getDecoder().decode(sealed), eventId.getBytes(UTF_8));
  }
}
