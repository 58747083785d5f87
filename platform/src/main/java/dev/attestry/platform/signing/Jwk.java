package dev.attestry.platform.signing;

/** A public key (RFC 7517; RFC 7518, 6.3.1). */
public record Jwk(String kty, String use, String alg, String kid, String n, String e) {
  static Jwk rsa(String id, String modulus, String exponent) {
    return new Jwk("RSA", "sig", "RS256", id, modulus, exponent);
  }
}
