package dev.attestry.platform.fetch;

/** A call that gave no usable answer. The message continues "The server", and quotes no URL. */
public final class FetchException extends RuntimeException {
  FetchException(String fault) {
    super(fault, null, false, false);
  }
}
