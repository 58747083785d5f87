package dev.attestry.platform.sealing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.crypto.tink.Aead;
import dev.attestry.platform.json.Json;
import java.security.GeneralSecurityException;

/**
 * Authenticated encryption for personal data and secrets. The {@code place} (usually the row's id)
 * is bound into the seal, so a value copied to another row does not open. The keyset's primary key
 * seals and any of its keys opens, which is what makes rotation possible.
 */
public final class Sealer {
  private final Aead aead;

  Sealer(Aead aead) {
    this.aead = aead;
  }

  public byte[] seal(String place, byte[] plain) {
    try {
      return aead.encrypt(plain, place.getBytes(UTF_8));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Cannot seal " + place, e);
    }
  }

  public byte[] open(String place, byte[] sealed) {
    try {
      return aead.decrypt(sealed, place.getBytes(UTF_8));
    } catch (GeneralSecurityException e) {
      throw new BrokenSealException(place, e);
    }
  }

  public byte[] sealJson(String place, Object value) {
    return seal(place, Json.write(value));
  }

  public <T> T openJson(String place, byte[] sealed, Class<T> type) {
    return Json.read(open(place, sealed), type);
  }
}
