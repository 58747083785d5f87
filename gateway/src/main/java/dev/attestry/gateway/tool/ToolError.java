package dev.attestry.gateway.tool;

import static java.util.Objects.requireNonNull;

import dev.attestry.platform.problem.Problem;

/** A call that failed, and what the model should do about it. */
public final class ToolError extends RuntimeException {
  private final String code;
  private final String detail;
  private final boolean refused;

  public ToolError(String code, String cause, String advice) {
    this(code, cause, advice, true);
  }

  private ToolError(String code, String cause, String advice, boolean refused) {
    super(code + ": " + cause + " " + advice, null, false, false);
    this.code = code;
    detail = cause;
    this.refused = refused;
  }

  public static ToolError of(Problem problem) {
    return of(problem.status(), problem.code(), requireNonNull(problem.getMessage()));
  }

  static ToolError of(int status, String code, String detail) {
    String advice =
        switch (status) {
          case 401, 403 -> "Do not try again. Tell whoever set up this connection.";
          case 404 ->
              "Check the id against a list tool's answer. Test and live mode do not share ids.";
          case 409, 410 -> "Read its current state before you decide what to do.";
          case 429 -> "Wait before you try again.";
          default ->
              status < 500
                  ? "Correct the arguments, and call again."
                  : "Try again in a few seconds. If the call changes something, first read whether it took effect.";
        };
    return new ToolError(code, detail, advice, status < 500);
  }

  public String code() {
    return code;
  }

  /** Without the advice. */
  public String detail() {
    return detail;
  }

  /** Whether it is certain that the call did nothing. */
  public boolean wasRefused() {
    return refused;
  }

  public String text() {
    return requireNonNull(getMessage());
  }
}
