package dev.attestry.platform.signing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.attestry.platform.sql.Sql;
import dev.attestry.testkit.Race;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.HexFormat;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SigningKeysTest {
  private static final KeyUse USE = new KeyUse(Purpose.IDENTITY, false);

  @Inject Sql sql;
  @Inject SigningKeys keys;
  @Inject SigningKeyTable table;
  @Inject KeySchedule schedule;

  @BeforeEach
  void startWithoutKeys() {
    sql.update("DELETE FROM signing_key");
  }

  @Test
  void aRetiredKeyLeavesTheJwksAfterItsLastToken() {
    keys.createIfMissing(USE);
    String retired = ring().active().id();
    keys.rotate(USE);

    assertThat(table.published(USE, Instant.now().plusSeconds(3600)))
        .map(Jwk::kid)
        .contains(retired);
    assertThat(table.published(USE, Instant.now().plusSeconds(3901)))
        .map(Jwk::kid)
        .doesNotContain(retired);
  }

  @Test
  void replicasThatAllFindAKeyDueRotateItOnce() throws Exception {
    keys.createIfMissing(USE);
    KeyRing before = ring();
    sql.update(
        "UPDATE signing_key SET activated_at = now() - interval '91 days' WHERE id = ?",
        before.active().id());

    Race.of(3, Executors.callable(schedule::rotateDueKeys));

    assertThat(ring().active().id()).isEqualTo(before.next().id());
    assertThat(ring().keys()).hasSize(before.keys().size() + 1);
  }

  @Test
  void replicasThatStartTogetherMakeOneRing() throws Exception {
    Race.of(3, Executors.callable(() -> keys.createIfMissing(USE)));

    assertThat(ring().keys()).hasSize(2);
  }

  @Test
  void theScheduleMakesNoKeysForAProgramThatSignsNothing() {
    schedule.rotateDueKeys();

    assertThat(table.ring(USE)).isEmpty();
  }

  @Test
  void privateHalvesAreSealed() {
    keys.createIfMissing(USE);
    String pkcs8 = HexFormat.of().formatHex(table.holdActive(USE).key().getEncoded());

    assertThat(sql.list("SELECT k::text FROM signing_key k", row -> row.getString(1)).toString())
        .contains(ring().active().id())
        .doesNotContain(pkcs8);
  }

  private KeyRing ring() {
    return table.ring(USE).orElseThrow();
  }
}
