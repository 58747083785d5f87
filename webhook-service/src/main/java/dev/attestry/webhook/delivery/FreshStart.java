package dev.attestry.webhook.delivery;

import dev.attestry.webhook.circuit.Circuits;
import dev.attestry.webhook.endpoint.EndpointEnabled;
import dev.attestry.webhook.endpoint.EndpointMoved;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Set;

/** An endpoint that is active again, or has a new URL, is not held to its earlier failures. */
@Singleton
final class FreshStart {
  private final EndpointLocks locks;
  private final Circuits circuits;
  private final Lanes lanes;
  private final Dispatcher dispatcher;

  FreshStart(EndpointLocks locks, Circuits circuits, Lanes lanes, Dispatcher dispatcher) {
    this.locks = locks;
    this.circuits = circuits;
    this.lanes = lanes;
    this.dispatcher = dispatcher;
  }

  void enabled(@Observes EndpointEnabled event) {
    forgive(event.endpointId());
    // While it was disabled, retention may have removed the delivery whose turn it was.
    lanes.advanceAll(event.endpointId());
  }

  void moved(@Observes EndpointMoved event) {
    forgive(event.endpointId());
  }

  private void forgive(String endpointId) {
    Set<String> endpoint = Set.of(endpointId);
    locks.take(endpoint);
    circuits.close(endpoint);
    dispatcher.wakeAfterCommit(endpoint);
  }
}
