package dev.attestry.gateway.routing;

import dev.attestry.platform.json.Json;

/** A program behind the gateway. */
public enum Service {
  SESSION,
  KYC,
  TOKEN,
  WEBHOOK;

  /** The name that operators know it by. */
  public String label() {
    return Json.name(this) + "-service";
  }
}
