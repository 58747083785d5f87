package dev.attestry.platform.inbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;

class EndOffsetsTest {
  private static final Map<TopicPartition, Long> EARLY = Map.of(new TopicPartition("t", 0), 1L);
  private static final Map<TopicPartition, Long> LATE = Map.of(new TopicPartition("t", 0), 2L);

  private final List<CompletableFuture<Map<TopicPartition, Long>>> lookUps =
      new CopyOnWriteArrayList<>();

  @Test
  void callersShareOnlyALookUpThatStartsAfterTheyAsked() {
    EndOffsets ends = new EndOffsets(this::lookUp, Duration.ofHours(1));
    var first = ends.fromNow();
    var others = List.of(ends.fromNow(), ends.fromNow());
    lookUps.get(0).complete(EARLY);
    lookUps.get(1).complete(LATE);
    assertThat(first).isCompletedWithValue(EARLY);
    others.forEach(other -> assertThat(other).isCompletedWithValue(LATE));
    assertThat(lookUps).hasSize(2);
  }

  @Test
  void callersFailAtOnceWhileTheBrokerIsAwayAndNotOnceItIsBack() {
    EndOffsets ends = new EndOffsets(this::lookUp, Duration.ZERO);
    var first = ends.fromNow();
    assertThat(ends.fromNow()).isCompletedExceptionally();
    lookUps.get(0).completeExceptionally(new TimeoutException());
    await().until(() -> lookUps.size() == 2);
    assertThat(ends.fromNow()).isCompletedExceptionally();

    lookUps.get(1).complete(EARLY);
    await().until(first::isDone);
    assertThat(ends.fromNow()).isNotDone();
  }

  private CompletableFuture<Map<TopicPartition, Long>> lookUp() {
    var answer = new CompletableFuture<Map<TopicPartition, Long>>();
    lookUps.add(answer);
    return answer;
  }
}
