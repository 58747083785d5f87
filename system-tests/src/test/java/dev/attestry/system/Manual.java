package dev.attestry.system;

import dev.attestry.local.stack.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** The pages under docs/, whose examples the tests run as they are printed. */
final class Manual {
  private Manual() {}

  /** The page's first block of Java. */
  static String javaExample(String page) throws IOException {
    Path file = Installation.locate().root().resolve("docs").resolve(page);
    return Pattern.compile("(?s)```java\n(.*?)```")
        .matcher(Files.readString(file))
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }
}
