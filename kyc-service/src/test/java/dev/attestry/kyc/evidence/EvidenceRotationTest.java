package dev.attestry.kyc.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.attestry.kyc.S3Server;
import dev.attestry.kyc.specimen.Pictures;
import dev.attestry.local.secrets.Keyset;
import dev.attestry.local.stack.Secrets;
import dev.attestry.platform.id.Ids;
import dev.attestry.platform.problem.Problem;
import dev.attestry.platform.resealing.Tally;
import dev.attestry.platform.sealing.Keysets;
import dev.attestry.platform.sql.Sql;
import dev.attestry.platform.tenant.Tenant;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each test has one file, whose id sorts after all others, and reseals from just before it. */
@QuarkusTest
class EvidenceRotationTest {
  private static final byte[] PHOTO =
      Pictures.jpeg(new BufferedImage(64, 48, BufferedImage.TYPE_INT_RGB));

  private final String id = Ids.next("zz");
  private final Keyset added = Keyset.parse(Secrets.keyset()).withNewKey();
  private final Keyset promoted = added.withPrimary(added.newest());
  private final Keyset retired = promoted.without(added.primary());

  @Inject Blobs bucket;
  @Inject Sql sql;

  @AfterEach
  void forgetTheFile() {
    sql.update("DELETE FROM evidence_file WHERE id = ?", id);
  }

  @Test
  void aFileOnS3OutlivesItsFirstKey() {
    rotate(bucket);
  }

  @Test
  void aFileOnAVolumeOutlivesItsFirstKey(@TempDir Path folder) {
    rotate(new VolumeBlobs(folder));
  }

  @Test
  void replicasThatResealTogetherLeaveOneGoodCopy(@TempDir Path folder) throws IOException {
    Blobs volume = new VolumeBlobs(folder);
    receive(volume);
    Blobs overtaken =
        new Blobs() {
          @Override
          public void put(String key, byte[] bytes) {
            reseal(volume);
            volume.put(key, bytes);
          }

          @Override
          public byte[] get(String key) {
            return volume.get(key);
          }

          @Override
          public void delete(String key) {
            volume.delete(key);
          }

          @Override
          public List<String> keysIn(String name) {
            return volume.keysIn(name);
          }
        };

    reseal(overtaken);

    assertThat(store(volume, retired).get(storageKey())).isEqualTo(PHOTO);
    try (Stream<Path> files = Files.walk(folder)) {
      assertThat(files.filter(Files::isRegularFile)).hasSize(1);
    }
  }

  @Test
  void anOutageOrARollbackLeavesTheOriginal() throws IOException {
    String original = receive(bucket);

    S3Server.whileAway(
        () ->
            assertThatThrownBy(() -> reseal(bucket))
                .isInstanceOfSatisfying(
                    Problem.class, problem -> assertThat(problem.status()).isEqualTo(503)));
    QuarkusTransaction.begin();
    reseal(bucket);
    QuarkusTransaction.rollback();

    assertThat(storageKey()).isEqualTo(original);
    assertThat(store(bucket, added).get(original)).isEqualTo(PHOTO);
  }

  @Test
  void anOriginalThatCannotBeDeletedCountsForItsKeyUntilItIs(@TempDir Path folder)
      throws IOException {
    Blobs volume = new VolumeBlobs(folder);
    Path original = folder.resolve(receive(volume));
    QuarkusTransaction.requiringNew().run(() -> reseal(volume));
    Files.delete(original);
    Path obstacle = Files.createDirectories(original.resolve("in the way"));

    resealing(volume).resealAfter(List.of(id), false, new Tally());
    assertThat(resealing(volume).countByKey()).containsEntry(added.primary(), 1L);

    Files.delete(obstacle);
    resealing(volume).resealAfter(List.of(id), false, new Tally());
    assertThat(resealing(volume).countByKey()).doesNotContainKey(added.primary());
    assertThat(original).doesNotExist();
  }

  @Test
  void provingThatAFileOpensKeepsItsName() {
    receive(bucket);
    reseal(bucket);
    String name = storageKey();

    resealing(bucket).resealAfter(List.of("zz"), true, new Tally());

    assertThat(storageKey()).isEqualTo(name);
  }

  private void rotate(Blobs blobs) {
    String original = receive(blobs);
    assertThat(resealing(blobs).countByKey()).containsEntry(added.primary(), 1L);

    reseal(blobs);

    assertThat(resealing(blobs).countByKey())
        .containsEntry(promoted.primary(), 1L)
        .doesNotContainKey(added.primary());
    assertThat(store(blobs, retired).get(storageKey())).isEqualTo(PHOTO);
    assertThatThrownBy(() -> blobs.get(original)).isInstanceOf(MissingBlobException.class);
  }

  private String receive(Blobs blobs) {
    String key = store(blobs, added).put(new Tenant("org_1", false), "ses_1", PHOTO);
    sql.update(
        """
        INSERT INTO evidence_file (id, organization_id, livemode, session_id, slot, content_type,
                                   size, sha256, storage_key, sealing_key_id, received_at)
        VALUES (?, 'org_1', false, 'ses_1', 'DOCUMENT_FRONT', 'image/jpeg', 1, '', ?, ?, now())
        """,
        id,
        key,
        added.primary());
    return key;
  }

  private void reseal(Blobs blobs) {
    assertThat(resealing(blobs).resealAfter(List.of("zz"), false, new Tally())).containsExactly(id);
  }

  private EvidenceResealing resealing(Blobs blobs) {
    return new EvidenceResealing(store(blobs, promoted), sql);
  }

  private String storageKey() {
    return sql.list(
            "SELECT storage_key FROM evidence_file WHERE id = ?", row -> row.getString(1), id)
        .get(0);
  }

  private static FileStore store(Blobs blobs, Keyset keyset) {
    return new FileStore(blobs, Keysets.open("keyset", keyset.encoded()));
  }
}
