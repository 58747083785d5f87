package dev.attestry.webhook.endpoint;

import dev.attestry.platform.sealing.Sealer;

/** The part of an endpoint that is stored sealed. A URL may hold a token. */
public record Target(String url, String secret) {
  public static Target open(Sealer sealer, String endpointId, byte[] sealed) {
    return sealer.openJson(endpointId, sealed, Target.class);
  }

  byte[] seal(Sealer sealer, String endpointId) {
    return sealer.sealJson(endpointId, this);
  }

  @Override
  public String toString() {
    return "Target[sealed]";
  }
}
