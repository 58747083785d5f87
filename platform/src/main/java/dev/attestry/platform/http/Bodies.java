package dev.attestry.platform.http;

import dev.attestry.platform.problem.Problem;
import io.quarkus.runtime.configuration.MemorySize;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Reads a request body without ever holding more of it than its limit. */
public final class Bodies {
  private Bodies() {}

  /** The subject starts the message: "The file". */
  public static byte[] read(
      InputStream body, @Nullable String contentLength, MemorySize limit, String subject) {
    int most = Math.toIntExact(limit.asLongValue());
    if (contentLength != null && Long.parseLong(contentLength.strip()) > most) {
      throw tooLarge(subject, most);
    }
    try {
      byte[] bytes = body.readNBytes(most + 1);
      if (bytes.length > most) {
        throw tooLarge(subject, most);
      }
      return bytes;
    } catch (IOException e) {
      throw new Problem(400, "incomplete_body", subject + " did not arrive whole.");
    }
  }

  private static Problem tooLarge(String subject, int limit) {
    return new Problem(
        413,
        "payload_too_large",
        "%s is larger than the limit of %s.".formatted(subject, size(limit)));
  }

  /** A limit as people say it: "20 MB". */
  public static String size(long bytes) {
    if (bytes % (1 << 20) == 0) {
      return (bytes >> 20) + " MB";
    }
    return bytes % 1024 == 0 ? (bytes >> 10) + " KB" : bytes + " bytes";
  }
}
