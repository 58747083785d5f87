package dev.attestry.session.upload;

import dev.attestry.platform.contract.FileData;
import dev.attestry.platform.contract.Slot;
import dev.attestry.platform.contract.Submission;
import dev.attestry.platform.contract.UploadGrant;
import dev.attestry.platform.event.Event;
import dev.attestry.platform.sql.Sql;
import dev.attestry.platform.tenant.Tenant;
import jakarta.inject.Singleton;
import java.util.List;

/** Which files a session was granted, and which of them kyc-service has received. */
@Singleton
public final class SessionFiles {
  private final Sql sql;

  SessionFiles(Sql sql) {
    this.sql = sql;
  }

  /** A slot's newest file. */
  record Received(Submission.PinnedFile file, boolean submittedBefore) {}

  /** For the inbox. */
  public void received(Event event, FileData file) {
    sql.update(
        "UPDATE session_file SET sha256 = ?, received_sequence = ? WHERE id = ? AND session_id = ?",
        file.sha256(),
        event.sequence(),
        file.id(),
        file.sessionId());
  }

  void granted(UploadGrant grant) {
    sql.update(
        "INSERT INTO session_file (id, organization_id, livemode, session_id, slot) VALUES (?, ?, ?, ?, ?)",
        grant.fileId(),
        grant.organizationId(),
        grant.livemode(),
        grant.sessionId(),
        grant.slot().name());
  }

  int countGranted(String sessionId) {
    return sql.first(
            "SELECT count(*) FROM session_file WHERE session_id = ?",
            row -> row.getInt(1),
            sessionId)
        .orElseThrow();
  }

  boolean anyOutstanding(Tenant tenant, String sessionId) {
    return sql.first(
            """
            SELECT 1 FROM session_file
            WHERE session_id = ? AND organization_id = ? AND livemode = ? AND sha256 IS NULL LIMIT 1
            """,
            row -> true,
            sessionId,
            tenant.organizationId(),
            tenant.livemode())
        .isPresent();
  }

  List<Received> newestOfEachSlot(String sessionId) {
    return sql.list(
        """
        SELECT DISTINCT ON (slot) id, slot, sha256, submitted FROM session_file
        WHERE session_id = ? AND sha256 IS NOT NULL ORDER BY slot DESC, received_sequence DESC
        """,
        row ->
            new Received(
                new Submission.PinnedFile(
                    row.getString(1), Slot.valueOf(row.getString(2)), row.getString(3)),
                row.getBoolean(4)),
        sessionId);
  }

  void markSubmitted(List<Submission.PinnedFile> files) {
    String[] ids = files.stream().map(Submission.PinnedFile::id).toArray(String[]::new);
    sql.update("UPDATE session_file SET submitted = true WHERE id = ANY (?)", (Object) ids);
  }
}
