package dev.attestry.platform.signing;

import dev.attestry.platform.id.Ids;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.interfaces.RSAPublicKey;
import java.security.spec.PKCS8EncodedKeySpec;
import org.jose4j.keys.BigEndianBigInteger;

/** An RSA key pair that is not stored yet. */
record KeyMaterial(String id, KeyPair pair) {
  private static final int BITS = 2048;

  /** Slow: call it before taking a lock that signing waits for. */
  static KeyMaterial generate() {
    try {
      KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
      generator.initialize(BITS);
      return new KeyMaterial(Ids.next("sig"), generator.generateKeyPair());
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Cannot generate an RSA key", e);
    }
  }

  static PrivateKey privateKey(byte[] pkcs8) {
    try {
      return KeyFactory.getInstance("RSA").generatePrivate(new PKCS8EncodedKeySpec(pkcs8));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Cannot read a stored RSA key", e);
    }
  }

  Jwk jwk() {
    RSAPublicKey key = (RSAPublicKey) pair.getPublic();
    return Jwk.rsa(
        id,
        BigEndianBigInteger.toBase64Url(key.getModulus()),
        BigEndianBigInteger.toBase64Url(key.getPublicExponent()));
  }
}
