package dev.attestry.local.process;

import java.util.ArrayDeque;
import java.util.Deque;

/** Steps that undo a start-up, last first. They run once: on close, or on Ctrl-C or SIGTERM. */
public final class Cleanup implements AutoCloseable {
  private final Deque<Runnable> steps = new ArrayDeque<>();
  private volatile boolean begun;

  private Cleanup() {}

  public static Cleanup atExit() {
    var cleanup = new Cleanup();
    Runtime.getRuntime().addShutdownHook(new Thread(cleanup::close, "cleanup"));
    return cleanup;
  }

  /** If the cleanup has already run, runs the step and throws, so that the start-up ends too. */
  public synchronized void add(Runnable step) {
    if (begun) {
      step.run();
      throw new LaunchException("Stopped while starting.");
    }
    steps.push(step);
  }

  public boolean hasBegun() {
    return begun;
  }

  @Override
  public synchronized void close() {
    begun = true;
    while (!steps.isEmpty()) {
      try {
        steps.pop().run();
      } catch (RuntimeException e) {
        System.err.println("attestry: while stopping: " + e.getMessage());
      }
    }
  }
}
