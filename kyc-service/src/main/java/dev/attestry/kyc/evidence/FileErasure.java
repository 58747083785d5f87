package dev.attestry.kyc.evidence;

import dev.attestry.platform.sql.Sql;
import jakarta.inject.Singleton;
import java.util.List;

/**
 * Deletes a session's files. The rows go with the transaction, so a failure leaves them to find.
 */
@Singleton
public final class FileErasure {
  private final FileStore store;
  private final Sql sql;

  FileErasure(FileStore store, Sql sql) {
    this.store = store;
    this.sql = sql;
  }

  public void erase(String sessionId) {
    for (String deletion :
        List.of(
            "DELETE FROM evidence_file WHERE session_id = ? RETURNING storage_key",
            "DELETE FROM replaced_file WHERE split_part(storage_key, '/', 3) = ? RETURNING storage_key")) {
      sql.list(deletion, row -> row.getString(1), sessionId).forEach(store::delete);
    }
  }
}
