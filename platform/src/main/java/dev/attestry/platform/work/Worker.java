package dev.attestry.platform.work;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jboss.logging.Logger;

/**
 * Threads that work off a table. A commit wakes them; the sweep only finds what another replica or
 * a crash left behind.
 */
public final class Worker implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(Worker.class);
  private static final Duration PAUSE_AFTER_FAULT = Duration.ofMillis(500);
  private static final Duration TIME_TO_FINISH = Duration.ofSeconds(5);

  private final String name;
  private final Duration sweep;
  private final BooleanSupplier step;
  private final List<Thread> threads = new CopyOnWriteArrayList<>();
  private final Semaphore wakeUps = new Semaphore(0);
  private final CountDownLatch closed = new CountDownLatch(1);

  /** The step does some work and says whether more may be waiting. */
  public Worker(String name, Duration sweep, BooleanSupplier step) {
    this.name = name;
    this.sweep = sweep;
    this.step = step;
  }

  public void start(int count) {
    for (int i = 0; i < count; i++) {
      Thread thread = new Thread(this::run, name + "-" + i);
      thread.setDaemon(true);
      threads.add(thread);
      thread.start();
    }
  }

  public void wake() {
    wakeUps.release(Math.max(0, threads.size() - wakeUps.availablePermits()));
  }

  private void run() {
    boolean failing = false;
    try {
      while (closed.getCount() > 0) {
        try {
          boolean more = step.getAsBoolean();
          failing = false;
          if (!more) {
            var unused = wakeUps.tryAcquire(sweep.toMillis(), TimeUnit.MILLISECONDS);
          }
        } catch (RuntimeException | Error e) {
          // Even after running out of memory the thread must live, or the table fills unnoticed.
          if (!failing) {
            LOG.errorf(e, "%s failed and keeps trying", name);
          }
          failing = true;
          var unused = closed.await(PAUSE_AFTER_FAULT.toMillis(), TimeUnit.MILLISECONDS);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Lets the steps under way finish, for a few seconds at most. */
  @Override
  public void close() {
    closed.countDown();
    wakeUps.release(threads.size());
    Deadline deadline = Deadline.in(TIME_TO_FINISH);
    try {
      for (Thread thread : threads) {
        TimeUnit.NANOSECONDS.timedJoin(thread, deadline.nanosLeft());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
