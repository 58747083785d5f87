package dev.attestry.token.wire;

import static org.assertj.core.api.Assertions.assertThat;

import dev.attestry.platform.json.Json;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class KeySetTest {
  private static final Instant NOW = Instant.ofEpochSecond(1_000);

  @Test
  void onlyCurrentRsaKeysOfEnoughBitsAndTheRightUseAreChosen() {
    KeySet set =
        KeySet.read(
            Json.MAPPER.valueToTree(
                Map.of(
                    "keys",
                    List.of(
                        Map.of("kty", "EC", "kid", "curve"),
                        Map.of("kty", "RSA", "kid", "broken", "n", 7),
                        key("short", 1024, Map.of()),
                        key("expired", 2048, Map.of("exp", 1_000)),
                        key("signs", 2048, Map.of("use", "sig")),
                        key("encrypts", 2048, Map.of("use", "enc", "exp", 1_001)),
                        key("both", 3072, Map.of())))));

    assertThat(set.forEncryption(NOW)).map(KeySet.Key::kid).contains("encrypts");
    assertThat(set.forSignature(Optional.empty(), NOW))
        .map(KeySet.Key::kid)
        .containsExactly("signs", "both");
    assertThat(set.forSignature(Optional.of("encrypts"), NOW)).isEmpty();
  }

  private static Map<String, ?> key(String id, int bits, Map<String, ?> more) {
    byte[] modulus = new byte[bits / 8];
    Arrays.fill(modulus, (byte) 0xff);
    Map<String, Object> key = new HashMap<>(more);
    key.putAll(
        Map.of(
            "kty",
            "RSA",
            "kid",
            id,
            "e",
            "AQAB",
            "n",
            Base64.getUrlEncoder().withoutPadding().encodeToString(modulus)));
    return key;
  }
}
