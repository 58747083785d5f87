package dev.attestry.kyc.evidence;

import dev.attestry.platform.sql.Sql;
import dev.attestry.platform.tenant.Tenant;
import jakarta.inject.Singleton;

/** Deletes a session's files. Use it inside a transaction, which a failure of the store undoes. */
@Singleton
public final class FileErasure {
  private final FileStore store;
  private final Sql sql;

  FileErasure(FileStore store, Sql sql) {
    this.store = store;
    this.sql = sql;
  }

  public void erase(Tenant tenant, String sessionId) {
    sql.update("DELETE FROM evidence_file WHERE session_id = ?", sessionId);
    store.deleteAll(tenant, sessionId);
  }
}
