package dev.attestry.local.cli;

import dev.attestry.local.process.Cleanup;

/** A command of the launcher. */
interface Task {
  /** Fails on what can be known beforehand, so that nobody sits through a build to learn it. */
  void check();

  /** Returns the exit status. Whatever it starts, it hands to {@code cleanup}. */
  int run(Cleanup cleanup);
}
