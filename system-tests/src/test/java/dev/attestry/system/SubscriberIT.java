package dev.attestry.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.attestry.testkit.Infrastructure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SubscriberIT {
  @Test
  void plainConsumerOfTheManualReadsAnApprovalAndOpensItsSeal(@TempDir Path folder)
      throws IOException {
    Partner partner = Partner.create();
    String session = partner.open(Map.of());
    partner.submit(session, "passport.jpg");
    Files.writeString(folder.resolve("Subscriber.java"), Manual.javaExample("events.md"));
    Map<String, String> environment =
        Map.of(
            "KAFKA_BOOTSTRAP_SERVERS", Infrastructure.shared().bootstrapServers(),
            "ATTESTRY_EVENT_KEYSET", Stack.RUNNING.eventKeyset());

    try (var subscriber =
        new JavaProgram(
            folder, environment, "-cp", JavaProgram.TEST_CLASS_PATH, "Subscriber.java")) {
      await()
          .atMost(Stack.PATIENCE)
          .untilAsserted(
              () -> assertThat(subscriber.output()).contains(session + " approved: LINDQVIST"));
    }
  }
}
