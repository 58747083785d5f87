package dev.attestry.kyc.erasure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.attestry.kyc.PlayedSession;
import dev.attestry.kyc.S3Server;
import dev.attestry.kyc.face.Face;
import dev.attestry.kyc.gallery.Gallery;
import dev.attestry.kyc.specimen.Pictures;
import dev.attestry.kyc.specimen.Specimen;
import dev.attestry.platform.sql.Sql;
import dev.attestry.platform.tenant.Tenant;
import dev.attestry.testkit.Wire;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class EraserTest {
  @Inject Sql sql;
  @Inject Gallery gallery;

  @Test
  void erasureIsNotConfirmedWhileItsFilesCannotBeDeleted() throws IOException {
    PlayedSession session = PlayedSession.started();
    session.upload(Pictures.jpeg(Specimen.PASSPORT.picture()));
    String grant = session.grant();

    S3Server.whileAway(
        () -> {
          session.requestErasure();
          await()
              .until(
                  () ->
                      count("erasure_job WHERE subject_id = ? AND run_at > now()", session.id)
                          == 1);
          assertThat(count("evidence_file WHERE session_id = ?", session.id)).isOne();
          assertThat(Wire.read("kyc.v1", session.id))
              .map(Wire.Seen::type)
              .doesNotContain("erasure.completed");
        });
    sql.update("UPDATE erasure_job SET run_at = now() WHERE subject_id = ?", session.id);

    Wire.await("kyc.v1", session.id, "erasure.completed");
    PlayedSession.put(grant, Pictures.jpeg(Specimen.PASSPORT.picture())).statusCode(409);
    assertThat(count("evidence_file WHERE session_id = ?", session.id)).isZero();
  }

  @Test
  void faceGoesWithTheSessionThatItCameFromAndNoOther() {
    PlayedSession source = PlayedSession.started();
    PlayedSession other = new PlayedSession(source.tenant);
    Tenant tenant = new Tenant(source.tenant.organizationId(), false);
    Face face = new Face(null, 0, true, List.of(1f));
    gallery.enrol(
        tenant, "idn_1", new Gallery.Enrolment(source.id, face, "model", Instant.now(), true));

    other.requestErasure();
    Wire.await("kyc.v1", other.id, "erasure.completed");
    assertThat(gallery.alike(tenant, "idn_2", face, "model", 0.5)).containsExactly("idn_1");

    source.requestErasure();
    Wire.await("kyc.v1", source.id, "erasure.completed");
    assertThat(gallery.alike(tenant, "idn_2", face, "model", 0.5)).isEmpty();
  }

  private int count(String rows, String id) {
    return sql.first("SELECT count(*) FROM " + rows, row -> row.getInt(1), id).orElseThrow();
  }
}
