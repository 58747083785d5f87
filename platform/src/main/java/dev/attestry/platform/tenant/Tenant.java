package dev.attestry.platform.tenant;

import jakarta.persistence.Embeddable;

/** The organization and mode that own a row or an event. Nothing is visible across tenants. */
@Embeddable
public record Tenant(String organizationId, boolean livemode) {
  /** Owns what the operator does for the whole installation. No API key belongs to it. */
  public static final Tenant OPERATOR = new Tenant("operator", true);

  /** {@code live} or {@code test}. */
  public String mode() {
    return livemode ? "live" : "test";
  }
}
