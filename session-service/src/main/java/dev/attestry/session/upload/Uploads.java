package dev.attestry.session.upload;

import dev.attestry.platform.audit.AuditTrail;
import dev.attestry.platform.contract.Slot;
import dev.attestry.platform.contract.Submission;
import dev.attestry.platform.contract.UploadGrant;
import dev.attestry.platform.id.Ids;
import dev.attestry.platform.inbox.CatchUp;
import dev.attestry.platform.json.Json;
import dev.attestry.platform.problem.Problem;
import dev.attestry.platform.settings.PlatformSettings;
import dev.attestry.platform.tenant.Tenant;
import dev.attestry.platform.topic.Topic;
import dev.attestry.session.session.Lifecycle;
import dev.attestry.session.session.Session;
import dev.attestry.session.session.SessionSettings;
import dev.attestry.session.session.Sessions;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Function;

/** Grants uploads and submits what arrived, for the API and the hosted page alike. */
@Singleton
public final class Uploads {
  /** Far more than three honest attempts need; it bounds what one link can make us store. */
  private static final int MAX_GRANTS = 30;

  private final Sessions sessions;
  private final Lifecycle lifecycle;
  private final SessionFiles files;
  private final GrantSigner signer;
  private final CatchUp catchUp;
  private final AuditTrail audit;
  private final PlatformSettings platform;
  private final SessionSettings settings;
  private final Clock clock;

  Uploads(
      Sessions sessions,
      Lifecycle lifecycle,
      SessionFiles files,
      GrantSigner signer,
      CatchUp catchUp,
      AuditTrail audit,
      PlatformSettings platform,
      SessionSettings settings,
      Clock clock) {
    this.sessions = sessions;
    this.lifecycle = lifecycle;
    this.files = files;
    this.signer = signer;
    this.catchUp = catchUp;
    this.audit = audit;
    this.platform = platform;
    this.settings = settings;
    this.clock = clock;
  }

  public GrantView grant(Tenant tenant, String sessionId, Slot slot) {
    return sessions.with(
        tenant,
        sessionId,
        session -> {
          lifecycle.step(session, Json.name(slot));
          if (files.countGranted(sessionId) >= MAX_GRANTS) {
            throw Problem.conflict(
                "too_many_files", "A session has at most %d upload grants.".formatted(MAX_GRANTS));
          }
          UploadGrant grant =
              new UploadGrant(
                  tenant.organizationId(), tenant.livemode(), sessionId, Ids.next("file"), slot);
          files.granted(grant);
          audit.record("file.grant", grant.fileId());
          Instant expiresAt =
              clock.instant().plus(settings.uploadGrantLifetime()).truncatedTo(ChronoUnit.SECONDS);
          String url = platform.url(UploadGrant.PATH + signer.sign(grant, expiresAt));
          return new GrantView(grant.fileId(), slot, url, expiresAt);
        });
  }

  public <T> T submit(Tenant tenant, String sessionId, Function<Session, T> view) {
    if (files.anyOutstanding(tenant, sessionId)) {
      catchUp.with(Topic.KYC);
    }
    return sessions.with(
        tenant,
        sessionId,
        session -> {
          session.progress().requireOpen("submitted");
          lifecycle.submit(session, pin(sessionId), null);
          audit.record("session.submit", sessionId);
          return view.apply(session);
        });
  }

  private List<Submission.PinnedFile> pin(String sessionId) {
    List<SessionFiles.Received> newest = files.newestOfEachSlot(sessionId);
    if (newest.stream().noneMatch(each -> each.file().slot() == Slot.DOCUMENT_FRONT)) {
      throw missing("No file has been received for the slot document_front.");
    }
    // The same photos would fail the same way, and cost the person an attempt.
    if (newest.stream().allMatch(SessionFiles.Received::submittedBefore)) {
      throw missing("No file has been received since the last submission. Upload a new photo.");
    }
    List<Submission.PinnedFile> pinned = newest.stream().map(SessionFiles.Received::file).toList();
    files.markSubmitted(pinned);
    return pinned;
  }

  private static Problem missing(String detail) {
    return Problem.unprocessable("file_missing", "document_front", detail);
  }
}
