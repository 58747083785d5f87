package dev.attestry.platform.event;

/** A record that no later try could handle. The message goes to its dead letter: no data in it. */
public final class UnreadableRecordException extends RuntimeException {
  public UnreadableRecordException(String reason) {
    super(reason);
  }
}
