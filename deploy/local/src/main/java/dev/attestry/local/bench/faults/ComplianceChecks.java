package dev.attestry.local.bench.faults;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** What must hold for payments and a strategy's runs, whatever happened to the stack. */
final class ComplianceChecks {
  /**
   * @param reference of the one visit that made it
   */
  record Payment(String reference, String status) {}

  private ComplianceChecks() {}

  static Verdict paidOnce(List<Payment> made, List<Payment> stored) {
    return Verdict.over(
        "every payment is stored once, as its reviewer decided",
        made.size(),
        "payments",
        Stream.concat(made.stream(), stored.stream())
            .distinct()
            .filter(payment -> count(made, payment) != count(stored, payment))
            .map(payment -> payment + " is stored " + count(stored, payment) + " times"));
  }

  static Verdict runsCompletedOnce(List<String> statuses, List<EventCopy> onTopics) {
    long announced =
        onTopics.stream()
            .filter(event -> event.type().equals("strategy.run_completed"))
            .map(EventCopy::id)
            .distinct()
            .count();
    return Verdict.over(
        "every run of the strategy completed once",
        statuses.size(),
        "runs",
        Stream.concat(
            statuses.stream()
                .filter(status -> !status.equals("completed"))
                .map(status -> "A run is " + status),
            announced == statuses.size()
                ? Stream.empty()
                : Stream.of(announced + " completions were announced")));
  }

  private static int count(List<Payment> payments, Payment payment) {
    return Collections.frequency(payments, payment);
  }
}
