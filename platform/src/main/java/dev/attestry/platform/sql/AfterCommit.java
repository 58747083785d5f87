package dev.attestry.platform.sql;

import jakarta.inject.Singleton;
import jakarta.transaction.Status;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;

/** Wakes whoever waits for the rows that the current transaction is writing. */
@Singleton
public final class AfterCommit {
  private final TransactionSynchronizationRegistry transactions;

  AfterCommit(TransactionSynchronizationRegistry transactions) {
    this.transactions = transactions;
  }

  /**
   * Runs the action once the transaction has committed, once for each key.
   *
   * @throws IllegalStateException outside a transaction
   */
  public void run(Object key, Runnable action) {
    if (transactions.getResource(key) != null) {
      return;
    }
    transactions.putResource(key, action);
    transactions.registerInterposedSynchronization(
        new Synchronization() {
          @Override
          public void beforeCompletion() {}

          @Override
          public void afterCompletion(int status) {
            if (status == Status.STATUS_COMMITTED) {
              action.run();
            }
          }
        });
  }
}
