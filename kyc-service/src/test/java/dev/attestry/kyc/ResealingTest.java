package dev.attestry.kyc;

import static org.awaitility.Awaitility.await;

import dev.attestry.kyc.face.Face;
import dev.attestry.kyc.gallery.Gallery;
import dev.attestry.kyc.specimen.Pictures;
import dev.attestry.kyc.specimen.Specimen;
import dev.attestry.platform.contract.Check;
import dev.attestry.platform.contract.CheckRequest;
import dev.attestry.platform.contract.Course;
import dev.attestry.platform.contract.Erasure;
import dev.attestry.platform.contract.Person;
import dev.attestry.platform.contract.Submission;
import dev.attestry.platform.json.Json;
import dev.attestry.platform.sealing.Sealer;
import dev.attestry.platform.settings.PlatformSettings;
import dev.attestry.platform.sql.Sql;
import dev.attestry.platform.tenant.Tenant;
import dev.attestry.testkit.SealedData;
import dev.attestry.testkit.TestTenant;
import dev.attestry.testkit.Wire;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.common.annotation.Identifier;
import jakarta.inject.Inject;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ResealingTest {
  @Inject PlatformSettings settings;
  @Inject DataSource database;
  @Inject Sql sql;
  @Inject Sealer storage;
  @Inject Gallery gallery;

  @Inject
  @Identifier("events")
  Sealer events;

  @Test
  void everySealedColumnIsDeclared() throws SQLException {
    sealed().assertEveryColumnIsDeclared();
  }

  @Test
  void aPinnedFileAndAWaitingJobAreDecidedAfterResealing() throws IOException {
    storeAVerdictAndAWebhookUrl();
    storeAStepsFindingsAndAFace();
    storeWhatComplianceKeeps();
    PlayedSession session = PlayedSession.started();
    Map<String, Object> file = session.upload(Pictures.jpeg(Specimen.PASSPORT.picture()));
    String runAt = "UPDATE decision_job SET run_at = now() + ?::interval WHERE session_id = ?";
    S3Server.whileAway(
        () -> {
          session.submit(1, List.of(file), Map.of());
          // Only between two tries, or the end of the try would set the time again.
          await()
              .until(
                  () ->
                      sql.update(runAt + " AND tries = 0 AND run_at > now()", "1 hour", session.id)
                          == 1);
        });

    String waiting = TestTenant.id("ses");
    sql.update(
        "INSERT INTO erasure_job VALUES (?, 'org', false, ?, 'infinity')",
        waiting,
        storage.sealJson(waiting, new Erasure(waiting, "idn_1", List.of(), Instant.now(), null)));

    sealed().assertEverythingReseals();

    sql.update(runAt, "0", session.id);
    session.await("approved");
  }

  private void storeAVerdictAndAWebhookUrl() {
    PlayedSession session = new PlayedSession(TestTenant.create());
    String event = TestTenant.id("evt");
    byte[] personal = events.sealJson(event, Map.of("webhook_url", "https://example.com/hook"));
    Wire.send(
        "sessions.v1",
        session.id,
        session.tenant.headers(event, "session.created", session.id),
        Wire.json(session.data("pending", 1, Map.of("personal", personal))));
    session.submit(1, List.of(), Map.of("sandbox_outcome", "approved"));
    session.await("approved");
  }

  private void storeAStepsFindingsAndAFace() {
    PlayedSession session = PlayedSession.started();
    var work = new Submission(List.of(), List.of(Check.DOCUMENT), null, null, 0, null, Course.NONE);
    Wire.await("kyc.v1", session.id, "kyc.validation_created");
    session.tenant.emit(
        "kyc.requests.v1",
        "kyc.check_requested",
        session.id,
        Json.MAPPER.valueToTree(
            new CheckRequest("stp_1", session.id, "idn_1", 1, "scan", work, null, Person.UNKNOWN)));
    Wire.await("kyc.v1", session.id, "kyc.check_completed");
    gallery.enrol(
        new Tenant(session.tenant.organizationId(), false),
        "idn_1",
        new Gallery.Enrolment(
            "ses", new Face(null, 0, true, List.of(1f)), "model", Instant.now(), true));
  }

  private void storeWhatComplianceKeeps() {
    Desk desk = new Desk();
    try (PlayedServer source = new PlayedServer()) {
      source.answer(200, Desk.LISTED);
      desk.put("/v1/watchlists/own/source", Map.of("urls", List.of(source.url)), 200);
      await().until(() -> desk.get("/v1/watchlists/own").getInt("entries") > 0);
      desk.put("/v1/registry", Map.of("url", source.url), 200);
    }
    desk.post("/v1/blocklist", Map.of("type", "email", "value", "a@example.com"), 201);
    desk.publish("{name: 'all', stage: 'transaction', action: 'review'}");
    desk.post(
        "/v1/transactions",
        Map.of(
            "external_ref",
            "a",
            "amount",
            1,
            "currency",
            "EUR",
            "counterparty",
            Map.of("name", "Ann Lee")),
        201);
  }

  private SealedData sealed() {
    return new SealedData("kyc", settings.adminToken().orElseThrow(), database);
  }
}
