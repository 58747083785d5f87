package dev.attestry.platform.caller;

import java.util.Optional;

/** One kind of secret that callers present. Every bean of this type is consulted. */
public interface CredentialKind {
  /** Empty if the secret is not of this kind; throws a 401 or 403 if it is, and is no good. */
  Optional<Credential> authenticate(String secret, String clientAddress);
}
