package dev.attestry.local.bench.faults;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What callers and operators must see while the faults last. */
final class ServiceChecks {
  private static final String CREATE = "POST /v1/sessions";

  private ServiceChecks() {}

  static Verdict nobodyWasRestarted(List<Episode> episodes, List<String> interventions) {
    return Verdict.over(
        "nobody had to be restarted by hand", episodes.size(), "faults", interventions.stream());
  }

  /** Counts only sessions that were both asked for and acknowledged with no broker running. */
  static Verdict acceptedWithoutKafka(
      List<Episode> episodes, List<Visit> visits, List<Setback> setbacks) {
    Predicate<Long> down =
        time ->
            of(episodes, Fault.KafkaOutage.class).anyMatch(episode -> episode.wasInForceAt(time));
    return Verdict.over(
        "sessions were accepted while Kafka was down",
        visits.stream()
            .filter(visit -> down.test(visit.begunAt()) && down.test(visit.acknowledgedAt()))
            .count(),
        "accepted sessions",
        setbacks.stream()
            .filter(setback -> setback.request().equals(CREATE) && down.test(setback.sentAt()))
            .map(Setback::toString));
  }

  /** By when a try failed, since the next fault may cut off one that was sent during the roll. */
  static Verdict rollFailedNoRequest(
      List<Episode> episodes, List<Visit> visits, List<Setback> setbacks) {
    Predicate<Long> rolling =
        time -> of(episodes, Fault.Roll.class).anyMatch(episode -> episode.spans(time));
    return Verdict.over(
        "no request failed during the rolling restart",
        visits.stream().filter(visit -> rolling.test(visit.begunAt())).count(),
        "sessions",
        setbacks.stream()
            .filter(setback -> rolling.test(setback.failedAt()))
            .map(Setback::toString));
  }

  /** A fault may cost a 502, 503 or 504, which says to try again. */
  static Verdict everyRequestGotThrough(
      List<Visit> visits, List<Setback> setbacks, List<String> brokenOff) {
    return Verdict.over(
        "every request got through in the end, with no 500",
        visits.size(),
        "sessions",
        Stream.concat(
            brokenOff.stream(),
            setbacks.stream().filter(setback -> setback.status() == 500).map(Setback::toString)));
  }

  private static Stream<Episode> of(List<Episode> episodes, Class<? extends Fault> kind) {
    return episodes.stream().filter(episode -> kind.isInstance(episode.fault()));
  }
}
