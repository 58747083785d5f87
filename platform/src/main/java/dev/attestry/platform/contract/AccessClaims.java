package dev.attestry.platform.contract;

/**
 * What an access token says beside its times.
 *
 * @param sub the id of the secret key that it was exchanged for
 * @param keyHash where that key's state is filed
 * @param scope named scopes, separated by spaces
 */
public record AccessClaims(String sub, String keyHash, String scope) {
  /** The {@code typ} of its header. */
  public static final String TYPE = "attestry-access+jwt";
}
