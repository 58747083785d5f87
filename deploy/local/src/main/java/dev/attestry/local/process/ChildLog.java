package dev.attestry.local.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Collectors;

/** The part of a log file that one run of a child wrote. */
record ChildLog(Path file, long offset) {
  private static final long ROTATE_BYTES = 20L << 20;
  private static final int TAIL_BYTES = 64 << 10;
  private static final int TAIL_LINES = 25;

  static ChildLog open(Path file) throws IOException {
    if (file.toFile().length() > ROTATE_BYTES) {
      Files.move(file, Path.of(file + ".1"), StandardCopyOption.REPLACE_EXISTING);
    }
    return new ChildLog(file, file.toFile().length());
  }

  /** The last lines, without the stack frames that would crowd out the cause. */
  String tail() {
    try (var log = new RandomAccessFile(file.toFile(), "r")) {
      long end = log.length();
      long start = Math.min(end, Math.max(offset, end - TAIL_BYTES));
      byte[] bytes = new byte[(int) (end - start)];
      log.seek(start);
      log.readFully(bytes);
      List<String> lines =
          new String(bytes, UTF_8).lines().filter(line -> !line.startsWith("\tat ")).toList();
      return lines.stream()
          .skip(Math.max(0, lines.size() - TAIL_LINES))
          .map(line -> "  | " + line)
          .collect(Collectors.joining("\n"));
    } catch (IOException e) {
      return "  (unreadable: " + e.getMessage() + ")";
    }
  }
}
