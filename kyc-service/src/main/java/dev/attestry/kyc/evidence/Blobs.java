package dev.attestry.kyc.evidence;

import java.util.List;

/**
 * Bytes under keys. Every failure is an {@link UncheckedIOException}, a missing blob included: an
 * unmounted volume looks the same, so callers treat it as a fault that may pass.
 */
interface Blobs extends AutoCloseable {
  /** Returns once the bytes would survive a power cut. Fails if the key is taken. */
  void put(String key, byte[] bytes);

  byte[] get(String key);

  /** Succeeds if there is no such blob. */
  void delete(String key);

  /** The keys directly below a folder; none if there is no such folder. */
  List<String> keysIn(String folder);

  @Override
  default void close() {}
}
