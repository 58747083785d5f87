package dev.attestry.local.process;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Owns the children of one workspace. Any thread may close it, also while they are starting. */
public final class Supervisor implements AutoCloseable {
  private final Workspace workspace;
  private final List<String> prefix;
  private final Consumer<String> report;
  private final List<Child> children = new ArrayList<>();
  private boolean closed;

  private Supervisor(Workspace workspace, List<String> prefix, Consumer<String> report) {
    this.workspace = workspace;
    this.prefix = prefix;
    this.report = report;
  }

  /** Children share this JVM's process group, so whatever kills the group leaves none behind. */
  public static Supervisor attached(Workspace workspace, Consumer<String> report) {
    return new Supervisor(workspace, List.of(), report);
  }

  /** Children do not hear the terminal's Ctrl-C, so {@link #close} can stop them in order. */
  public static Supervisor detached(Workspace workspace, Consumer<String> report) {
    return new Supervisor(workspace, Shell.ownSession(), report);
  }

  public Workspace workspace() {
    return workspace;
  }

  /** Starts a child and does not wait for it. */
  public synchronized Child start(ChildSpec spec) {
    if (closed) {
      throw new LaunchException(spec.name() + " was not started: the stack is stopping.");
    }
    var child = new Child(spec, prefix, workspace, report);
    try {
      child.start();
    } catch (UncheckedIOException pidFileNotWritten) {
      child.kill();
      throw pidFileNotWritten;
    }
    children.add(child);
    return child;
  }

  /** Runs a command to its end, and fails with its output unless it succeeds. */
  public void run(ChildSpec spec) {
    Child child = start(spec);
    child.awaitSuccess();
    synchronized (this) {
      children.remove(child);
    }
  }

  public synchronized List<Child> children() {
    return List.copyOf(children);
  }

  /** Stops the children tier by tier, highest first. */
  @Override
  public synchronized void close() {
    closed = true;
    children.forEach(Child::retire);
    var tiers = new TreeMap<Integer, List<Child>>(Comparator.reverseOrder());
    tiers.putAll(children.stream().collect(Collectors.groupingBy(Child::tier)));
    for (List<Child> tier : tiers.values()) {
      tier.forEach(Child::askToStop);
      tier.forEach(Child::awaitStopped);
    }
    children.clear();
  }
}
