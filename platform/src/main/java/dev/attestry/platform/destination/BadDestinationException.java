package dev.attestry.platform.destination;

/** A URL that will not be called. The message continues the word "url", and never quotes it. */
public final class BadDestinationException extends RuntimeException {
  BadDestinationException(String fault) {
    super(fault, null, false, false);
  }
}
