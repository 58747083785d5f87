package dev.attestry.platform.problem;

import dev.attestry.platform.sql.SqlFailure;
import org.jboss.logging.Logger;

/** What a caller is told about a failure that is not theirs. The cause goes to the log only. */
public final class Problems {
  private static final Logger LOG = Logger.getLogger(Problems.class);

  private Problems() {}

  public static Problem of(Throwable fault) {
    if (fault instanceof Problem problem) {
      return problem;
    }
    if (SqlFailure.isPassing(fault)) {
      LOG.warnf("A request failed on the database: %s", fault);
      return Problem.unavailable("The database did not answer. Try again.");
    }
    LOG.error("A request failed", fault);
    return new Problem(500, "internal_error", "The request failed. The log has its request id.");
  }
}
