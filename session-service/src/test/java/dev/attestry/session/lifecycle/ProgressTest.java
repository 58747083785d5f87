package dev.attestry.session.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.attestry.platform.contract.Status;
import dev.attestry.platform.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ProgressTest {
  enum Move {
    STEP,
    SUBMIT,
    CANCEL,
    EXPIRE,
    ABANDON,
    RESUME,
    APPROVE,
    REJECT,
    REVIEW,
    RETRY,
    STALE_APPROVAL;

    Progress on(Progress at) {
      try {
        return switch (this) {
          case STEP -> at.step("document_front");
          case SUBMIT -> at.submit();
          case CANCEL -> at.cancel();
          case EXPIRE -> at.expire();
          case ABANDON -> at.abandon();
          case RESUME -> at.resume();
          case APPROVE -> at.follow(Status.APPROVED, at.attempt());
          case REJECT -> at.follow(Status.REJECTED, at.attempt());
          case REVIEW -> at.follow(Status.IN_REVIEW, at.attempt());
          case RETRY -> at.follow(Status.RETRY, at.attempt());
          case STALE_APPROVAL -> at.follow(Status.APPROVED, at.attempt() - 1);
        };
      } catch (Problem refusal) {
        assertThat(refusal.status()).isEqualTo(409);
        return at;
      }
    }
  }

  private record Change(Progress from, Move move, Progress to) {}

  private static List<Change> changes(List<Move> moves) {
    List<Change> changes = new ArrayList<>();
    Progress at = Progress.NEW;
    for (Move move : moves) {
      Progress next = move.on(at);
      if (!next.equals(at)) {
        changes.add(new Change(at, move, next));
      }
      at = next;
    }
    return changes;
  }

  @Property(seed = "1", tries = 3000)
  void anAttemptHasAtMostOneOutcome(@ForAll List<Move> moves) {
    List<Integer> ended =
        changes(moves).stream()
            .filter(
                change ->
                    change.from().status().awaitsDecision()
                        ? !change.to().status().awaitsDecision()
                        : !change.to().status().isOpen() && !change.to().status().awaitsDecision())
            .map(change -> change.from().attempt())
            .toList();
    assertThat(ended).doesNotHaveDuplicates();
  }

  @Property(seed = "2", tries = 3000)
  void onlyADecisionOnTheSubmittedAttemptApproves(@ForAll List<Move> moves) {
    assertThat(changes(moves))
        .filteredOn(change -> change.to().status() == Status.APPROVED)
        .allMatch(
            change -> change.move() == Move.APPROVE && change.from().status().awaitsDecision());
  }

  @Property(seed = "3", tries = 3000)
  void finalStatusesNeverChange(@ForAll List<Move> moves) {
    assertThat(changes(moves))
        .extracting(change -> change.from().status())
        .doesNotContain(Status.APPROVED, Status.REJECTED, Status.CANCELLED);
  }

  @Property(seed = "4", tries = 3000)
  void onlyDecisionsMoveASubmittedSession(@ForAll List<Move> moves) {
    assertThat(changes(moves))
        .filteredOn(change -> change.from().status().awaitsDecision())
        .extracting(Change::move)
        .isSubsetOf(Move.APPROVE, Move.REJECT, Move.REVIEW, Move.RETRY);
  }

  @Property(seed = "5", tries = 3000)
  void noPathGivesAFourthSubmission(@ForAll List<Move> moves) {
    List<Move> neverFinal =
        moves.stream()
            .filter(move -> !Set.of(Move.CANCEL, Move.APPROVE, Move.REJECT).contains(move))
            .toList();
    assertThat(changes(neverFinal))
        .filteredOn(change -> change.move() == Move.SUBMIT)
        .hasSizeLessThanOrEqualTo(3);
  }

  @Test
  void resumeGoesOnWhereThePersonLeftOff() {
    assertThat(Progress.NEW.expire().resume()).isEqualTo(new Progress(Status.PENDING, 2, 0, null));
    assertThat(Progress.NEW.step("visit").abandon().resume())
        .isEqualTo(new Progress(Status.IN_PROGRESS, 2, 0, "visit"));
    assertThat(Progress.NEW.submit().follow(Status.RETRY, 1).expire().resume())
        .isEqualTo(new Progress(Status.RETRY, 3, 1, "submit"));
  }
}
