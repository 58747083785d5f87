package dev.attestry.gateway.health;

import java.util.Map;

/** Whether the whole installation can serve, and each program's part in that. */
record Health(State status, Map<String, State> services) {
  enum State {
    READY,
    NOT_READY;

    static State of(boolean ready) {
      return ready ? READY : NOT_READY;
    }
  }

  static Health of(Map<String, State> services) {
    return new Health(State.of(!services.containsValue(State.NOT_READY)), services);
  }
}
