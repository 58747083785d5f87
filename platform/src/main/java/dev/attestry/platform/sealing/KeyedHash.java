package dev.attestry.platform.sealing;

import dev.attestry.platform.json.Json;
import dev.attestry.platform.settings.BadSettingException;
import dev.attestry.platform.settings.PlatformSettings;
import dev.attestry.platform.tenant.Tenant;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Finds a row by a personal value without storing it. Hashes differ by tenant and purpose. */
@Singleton
@Startup
public final class KeyedHash {
  private static final int MIN_DISTINCT_BYTES = 16;

  private final SecretKeySpec key;

  KeyedHash(PlatformSettings settings) {
    key = new SecretKeySpec(decode(settings.lookupKey()), "HmacSHA256");
  }

  public String of(Tenant tenant, String purpose, String value) {
    try {
      Mac mac = Mac.getInstance(key.getAlgorithm());
      mac.init(key);
      byte[] message = Json.write(List.of(tenant.organizationId(), tenant.mode(), purpose, value));
      return HexFormat.of().formatHex(mac.doFinal(message));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Of an {@code external_ref}, by which erasure finds what names no identity. */
  public String ofReference(Tenant tenant, String externalRef) {
    return of(tenant, "reference", externalRef);
  }

  /** Refuses a short key, and a placeholder such as all zeros. */
  static byte[] decode(String base64) {
    byte[] bytes;
    try {
      bytes = Base64.getDecoder().decode(base64.strip());
    } catch (IllegalArgumentException e) {
      throw new BadSettingException("attestry.lookup-key", "is not base64");
    }
    long distinct = IntStream.range(0, bytes.length).map(i -> bytes[i]).distinct().count();
    if (bytes.length < 32 || distinct < MIN_DISTINCT_BYTES) {
      throw new BadSettingException("attestry.lookup-key", "must hold 32 or more random bytes");
    }
    return bytes;
  }
}
