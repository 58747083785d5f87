package dev.attestry.platform.contract;

import dev.attestry.platform.tenant.Tenant;

/** The claims of the ES256 JWT with which session-service lets a client put one file. */
public record UploadGrant(
    String organizationId, boolean livemode, String sessionId, String fileId, Slot slot) {
  /** The {@code typ} header, which keeps any other token from passing for a grant. */
  public static final String TYPE = "attestry-upload+jwt";

  /** The JWT claim that holds this record. */
  public static final String CLAIM = "grant";

  /** Followed by the grant, this is the upload URL's path. */
  public static final String PATH = "/v1/uploads/";

  public Tenant tenant() {
    return new Tenant(organizationId, livemode);
  }
}
