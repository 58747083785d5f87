package dev.attestry.local.stack;

import dev.attestry.local.process.Folders;
import dev.attestry.local.process.LaunchException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Values that outlast a run, as {@code NAME=value} lines in a file of mode 600. */
record Remembered(Path file) {
  Optional<String> find(String name) {
    return Optional.ofNullable(read().get(name));
  }

  /** The stored value. A missing one is generated, and on disk before anything can use it. */
  String get(String name, Supplier<String> generator) {
    return find(name)
        .orElseGet(
            () -> {
              String value = generator.get();
              putAll(Map.of(name, value));
              return value;
            });
  }

  void putAll(Map<String, String> more) {
    Map<String, String> values = read();
    values.putAll(more);
    Folders.writePrivate(
        file,
        values.entrySet().stream()
            .map(entry -> entry.getKey() + "=" + entry.getValue() + "\n")
            .collect(Collectors.joining()));
  }

  private Map<String, String> read() {
    var values = new LinkedHashMap<String, String>();
    if (Files.notExists(file)) {
      return values;
    }
    try {
      for (String line : Files.readAllLines(file)) {
        int equals = line.indexOf('=');
        if (equals > 0) {
          values.put(line.substring(0, equals), line.substring(equals + 1));
        }
      }
      return values;
    } catch (IOException e) {
      throw new LaunchException("Cannot read " + file + ": " + e, e);
    }
  }
}
