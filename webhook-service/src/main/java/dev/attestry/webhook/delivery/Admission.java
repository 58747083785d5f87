package dev.attestry.webhook.delivery;

import static java.util.Objects.requireNonNull;

import dev.attestry.webhook.circuit.Circuits;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Claims for each endpoint as much as its gate lets through. */
@Singleton
final class Admission {
  private final Gates gates;
  private final DeliveryQueue queue;
  private final EndpointLocks locks;
  private final Circuits circuits;
  private final Clock clock;

  Admission(Gates gates, DeliveryQueue queue, EndpointLocks locks, Circuits circuits, Clock clock) {
    this.gates = gates;
    this.queue = queue;
    this.locks = locks;
    this.circuits = circuits;
    this.clock = clock;
  }

  /** Notes every endpoint that has something to send soon, whichever replica queued it. */
  void survey(Agenda agenda) {
    Instant now = clock.instant();
    for (Gate gate : gates.openingBy(now.plus(Agenda.HORIZON))) {
      agenda.note(gate.endpointId(), gate.opensAt(), now);
    }
  }

  /** Hands over each claim once it is committed, and notes when to come back. */
  void admit(List<String> endpointIds, InFlight inFlight, Agenda agenda, Consumer<Claim> send) {
    Instant now = clock.instant();
    Map<String, Integer> free = new HashMap<>();
    List<String> shared = new ArrayList<>();
    List<Gate> open = open(endpointIds, agenda, now);
    Map<String, Integer> room =
        inFlight.room(open.stream().collect(Collectors.toMap(Gate::endpointId, Gate::pool)));
    for (Gate gate : open.stream().filter(each -> room.containsKey(each.endpointId())).toList()) {
      if (gate.isShared()) {
        shared.add(gate.endpointId());
      } else {
        free.put(gate.endpointId(), requireNonNull(room.get(gate.endpointId())));
      }
    }
    queue.claim(free, now).forEach(send);
    if (!shared.isEmpty()) {
      QuarkusTransaction.requiringNew().call(() -> inTurn(shared, room, agenda)).forEach(send);
    }
  }

  private List<Claim> inTurn(List<String> endpointIds, Map<String, Integer> room, Agenda agenda) {
    locks.take(endpointIds);
    Instant now = clock.instant();
    List<Gate> open = open(endpointIds, agenda, now);
    Map<String, Integer> widths = new HashMap<>();
    for (Gate gate : open) {
      String id = gate.endpointId();
      if (gate.needsProbe()) {
        queue
            .chooseProbe(id, now)
            .ifPresent(probe -> circuits.probing(id, probe, queue.leaseEnd(now)));
      }
      widths.put(id, gate.width(requireNonNull(room.get(id)), now));
    }
    List<Claim> claims = queue.claim(widths, now);
    keepPace(open, claims, agenda, now);
    return claims;
  }

  private void keepPace(List<Gate> open, List<Claim> claims, Agenda agenda, Instant now) {
    Map<String, Long> taken =
        claims.stream().collect(Collectors.groupingBy(Claim::endpointId, Collectors.counting()));
    Map<String, Instant> nextSendAt = new HashMap<>();
    for (Gate gate : open) {
      Pace pace = gate.pace();
      Long requests = taken.get(gate.endpointId());
      if (pace != null && requests != null) {
        Instant next = pace.after(requests.intValue(), now).nextSendAt();
        nextSendAt.put(gate.endpointId(), next);
        agenda.note(gate.endpointId(), next, now);
      }
    }
    gates.keep(nextSendAt);
  }

  private List<Gate> open(Collection<String> endpointIds, Agenda agenda, Instant now) {
    List<Gate> open = new ArrayList<>();
    for (Gate gate : gates.of(endpointIds)) {
      if (gate.opensAt().isAfter(now)) {
        agenda.note(gate.endpointId(), gate.opensAt(), now);
      } else {
        open.add(gate);
      }
    }
    return open;
  }
}
