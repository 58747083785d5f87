package dev.attestry.webhook.delivery;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;

/**
 * The endpoints that are worth a look, and when. It is only a hint that spares the dispatcher from
 * asking about all the others: whatever it lacks, the next survey of the queue puts back.
 */
final class Agenda {
  /** Longer than the time between two surveys. */
  static final Duration HORIZON = Duration.ofSeconds(3);

  private record Entry(Instant at, String endpointId) {}

  private final Map<String, Entry> byEndpoint = new HashMap<>();
  private final NavigableSet<Entry> byTime =
      new TreeSet<>(Comparator.comparing(Entry::at).thenComparing(Entry::endpointId));

  /** The earlier of two times stands. One in the past counts as now, so endpoints take turns. */
  synchronized void note(String endpointId, Instant at, Instant now) {
    Entry entry = new Entry(at.isAfter(now) ? at : now, endpointId);
    Entry known = byEndpoint.get(endpointId);
    if (at.isAfter(now.plus(HORIZON)) || (known != null && !known.at().isAfter(entry.at()))) {
      return;
    }
    if (known != null) {
      byTime.remove(known);
    }
    byEndpoint.put(endpointId, entry);
    byTime.add(entry);
  }

  synchronized List<String> takeDue(Instant now, int most) {
    List<Entry> due =
        byTime.stream().takeWhile(entry -> !entry.at().isAfter(now)).limit(most).toList();
    for (Entry entry : due) {
      byTime.remove(entry);
      byEndpoint.remove(entry.endpointId());
    }
    return due.stream().map(Entry::endpointId).toList();
  }

  synchronized Optional<Instant> next() {
    return byTime.isEmpty() ? Optional.empty() : Optional.of(byTime.first().at());
  }
}
