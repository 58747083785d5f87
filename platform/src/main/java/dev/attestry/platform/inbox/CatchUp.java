package dev.attestry.platform.inbox;

import static java.util.Objects.requireNonNull;

import dev.attestry.platform.problem.Problem;
import dev.attestry.platform.topic.Broker;
import dev.attestry.platform.topic.Topic;
import dev.attestry.platform.topic.Topics;
import dev.attestry.platform.work.Deadline;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.common.TopicPartition;

/**
 * Waits until this service has applied everything that is on a topic now, so that whoever acts on
 * another service's answer or webhook never meets an older state here.
 *
 * <p>Call it before taking row locks (the consumer may need them) and before loading entities
 * (Hibernate would hand back the stale ones).
 */
@Singleton
public final class CatchUp {
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(2);

  private final AppliedOffsets offsets;
  private final Topics topics;
  private final Map<Topic, EndOffsets> ends = new EnumMap<>(Topic.class);

  public enum Outcome {
    CURRENT,
    /** There are records that this service has yet to apply. */
    BEHIND,
    /** Nobody can tell, and nothing new can arrive either. */
    BROKER_AWAY
  }

  CatchUp(AppliedOffsets offsets, Topics topics, Broker broker) {
    this.offsets = offsets;
    this.topics = topics;
    for (Topic topic : Topic.values()) {
      if (topics.reads(topic)) {
        ends.put(topic, new EndOffsets(() -> broker.endOffsets(topics.name(topic)), LONGEST_WAIT));
      }
    }
  }

  public static Problem notCaughtUp() {
    return Problem.unavailable(
        "This service has not caught up with the latest events, and will not answer from an older"
            + " state. Try again.");
  }

  /** Answers 503 rather than go on with a state that may be old. */
  public void with(Topic... sources) {
    if (!tryWith(sources)) {
      throw notCaughtUp();
    }
  }

  public boolean tryWith(Topic... sources) {
    return attempt(sources) == Outcome.CURRENT;
  }

  public Outcome attempt(Topic... sources) {
    Deadline deadline = Deadline.in(LONGEST_WAIT);
    Map<String, Future<Map<TopicPartition, Long>>> asked = new HashMap<>();
    for (Topic topic : sources) {
      asked.put(topics.name(topic), requireNonNull(ends.get(topic), "Not subscribed").fromNow());
    }
    try {
      for (var each : asked.entrySet()) {
        var end = each.getValue().get(deadline.nanosLeft(), TimeUnit.NANOSECONDS);
        if (!offsets.awaitReaching(each.getKey(), end, deadline)) {
          return Outcome.BEHIND;
        }
      }
      return Outcome.CURRENT;
    } catch (ExecutionException | TimeoutException e) {
      return Outcome.BROKER_AWAY;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Outcome.BEHIND;
    }
  }

  /** Whether this service has ever applied a record of the topic. */
  public boolean hasEverRead(Topic topic) {
    return offsets.stored(topics.name(topic)).values().stream().anyMatch(offset -> offset > 0);
  }

  @PreDestroy
  void stop() {
    ends.values().forEach(EndOffsets::stop);
  }
}
