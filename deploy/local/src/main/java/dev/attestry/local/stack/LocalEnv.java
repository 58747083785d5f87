package dev.attestry.local.stack;

import dev.attestry.local.process.LaunchException;
import java.nio.file.Path;
import java.util.function.UnaryOperator;

/** What a user needs to call a running stack: the content of {@code local.env}. */
public record LocalEnv(
    String url,
    String testKey,
    String liveKey,
    String adminToken,
    String organization,
    String bootstrapServers) {

  static LocalEnv read(Path file) {
    UnaryOperator<String> value =
        name ->
            new Remembered(file)
                .find(name)
                .orElseThrow(() -> new LaunchException(file + " lacks " + name + "."));
    return new LocalEnv(
        value.apply("ATTESTRY_URL"),
        value.apply("ATTESTRY_TEST_KEY"),
        value.apply("ATTESTRY_LIVE_KEY"),
        value.apply("ATTESTRY_ADMIN_TOKEN"),
        value.apply("ATTESTRY_ORGANIZATION"),
        value.apply("KAFKA_BOOTSTRAP_SERVERS"));
  }

  public String text() {
    return """
        ATTESTRY_URL=%s
        ATTESTRY_TEST_KEY=%s
        ATTESTRY_LIVE_KEY=%s
        ATTESTRY_ADMIN_TOKEN=%s
        ATTESTRY_ORGANIZATION=%s
        KAFKA_BOOTSTRAP_SERVERS=%s
        """
        .formatted(url, testKey, liveKey, adminToken, organization, bootstrapServers);
  }

  @Override
  public String toString() {
    return organization + " at " + url;
  }
}
