package dev.attestry.local.bench.faults;

/**
 * One try at a request that got no answer, or a 5xx.
 *
 * @param request its method and path
 * @param status 0 for no answer
 * @param sentAt by {@link System#nanoTime}, as all times of the run
 */
record Setback(String request, int status, String detail, long sentAt, long failedAt) {
  @Override
  public String toString() {
    return request + ": " + (status == 0 ? "no answer" : status) + ", " + detail;
  }
}
