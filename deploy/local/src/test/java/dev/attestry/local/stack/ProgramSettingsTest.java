package dev.attestry.local.stack;

import static org.assertj.core.api.Assertions.assertThat;

import dev.attestry.local.postgres.Database;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ProgramSettingsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void anotherStacksSettingsReachNoProgram(Program program) {
    var sourced =
        Map.of(
            "ATTESTRY_URL", "other",
            "ATTESTRY_TEST_KEY", "other",
            "ATTESTRY_LIVE_KEY", "other",
            "ATTESTRY_ADMIN_TOKEN", "other",
            "ATTESTRY_ORGANIZATION", "other",
            "ATTESTRY_DATABASE_URL", "other",
            "KAFKA_BOOTSTRAP_SERVERS", "other",
            "QUARKUS_PROFILE", "other",
            "QUARKUS_HTTP_HOST", "other");

    assertThat(settings(sourced).of(program)).doesNotContainValue("other");
  }

  @ParameterizedTest
  @CsvSource({
    "ATTESTRY_WEBHOOKS_ALLOWED_RANGES, 10.0.0.0/8",
    "ATTESTRY_PUBLIC_URL, https://id.example",
    "ATTESTRY_ANY_TUNING, 5s",
    "QUARKUS_LOG_LEVEL, DEBUG"
  })
  void tuningPassesThrough(String name, String value) {
    assertThat(settings(Map.of(name, value)).of(Program.WEBHOOK)).containsEntry(name, value);
  }

  @ParameterizedTest
  @CsvSource({"ATTESTRY_STORAGE_KEYSET, 5", "ATTESTRY_LOOKUP_KEY, 5", "ATTESTRY_EVENT_KEYSET, 1"})
  void onlyTheEventKeysetIsShared(String name, int distinct) {
    ProgramSettings settings = settings(Map.of());

    assertThat(
            Stream.of(Program.values()).map(program -> settings.of(program).get(name)).distinct())
        .doesNotContainNull()
        .hasSize(distinct);
  }

  @Test
  void everyProgramLearnsTheAdminTokenForItsDeadLetters() {
    ProgramSettings settings = settings(Map.of());

    assertThat(Program.values())
        .filteredOn(program -> settings.of(program).containsValue(settings.wiring().adminToken()))
        .containsExactly(Program.values());
  }

  private ProgramSettings settings(Map<String, String> inherited) {
    var wiring =
        new Wiring(
            "127.0.0.1:19092",
            Wiring.perProgram(program -> new Database("jdbc", program.id(), "password")),
            Wiring.perProgram(program -> 20_000),
            new Remembered(folder.resolve("secrets.env")),
            folder.resolve("files"),
            folder.resolve("models"));
    return new ProgramSettings(wiring, inherited);
  }
}
