package dev.attestry.kyc.evidence;

import dev.attestry.platform.problem.Problem;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Makes uploads queue once those under way fill an eighth of the heap; each is copied a few times.
 */
final class UploadMemory {
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);

  private final int budgetKb = (int) (Runtime.getRuntime().maxMemory() / 8 / 1024);

  /** Not fair, so that a small photo need not wait behind a large one. */
  private final Semaphore freeKb = new Semaphore(budgetKb);

  <T> T holding(long bytes, Supplier<T> upload) throws InterruptedException {
    int kb = (int) Math.min(bytes / 1024, budgetKb);
    if (!freeKb.tryAcquire(kb, LONGEST_WAIT.toSeconds(), TimeUnit.SECONDS)) {
      throw Problem.unavailable("Too many uploads are under way. Send the file again.");
    }
    try {
      return upload.get();
    } finally {
      freeKb.release(kb);
    }
  }
}
