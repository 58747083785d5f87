package dev.attestry.platform.signing;

import dev.attestry.platform.id.Ids;
import java.security.KeyPair;
import java.security.interfaces.RSAPublicKey;
import org.jose4j.keys.BigEndianBigInteger;

/** An RSA key pair that is not stored yet. */
record KeyMaterial(String id, KeyPair pair) {
  private static final int BITS = 2048;

  /** Slow: call it before taking a lock that signing waits for. */
  static KeyMaterial generate() {
    return new KeyMaterial(Ids.next("sig"), RsaKeys.generate(BITS));
  }

  Jwk jwk() {
    RSAPublicKey key = (RSAPublicKey) pair.getPublic();
    return Jwk.rsa(
        id,
        BigEndianBigInteger.toBase64Url(key.getModulus()),
        BigEndianBigInteger.toBase64Url(key.getPublicExponent()));
  }
}
