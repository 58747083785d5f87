package dev.attestry.gateway.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Text files that are packaged with the gateway. */
final class BundledText {
  private BundledText() {}

  static String read(String name) {
    try (InputStream text = BundledText.class.getResourceAsStream("/" + name)) {
      return new String(requireNonNull(text, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
