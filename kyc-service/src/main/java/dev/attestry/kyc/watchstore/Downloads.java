package dev.attestry.kyc.watchstore;

import dev.attestry.kyc.schedule.Cron;
import dev.attestry.platform.fetch.FetchException;
import dev.attestry.platform.fetch.Fetcher;
import dev.attestry.platform.metrics.Readings;
import dev.attestry.platform.problem.Problem;
import dev.attestry.platform.sealing.Sealer;
import dev.attestry.platform.sql.AfterCommit;
import dev.attestry.platform.sql.Columns;
import dev.attestry.platform.sql.Sql;
import dev.attestry.platform.tenant.Tenant;
import dev.attestry.platform.work.Deadline;
import dev.attestry.platform.work.Worker;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Fetches each list that has a source when it is due, on one replica. */
@Singleton
final class Downloads {
  private static final Logger LOG = Logger.getLogger(Downloads.class);
  private static final Duration SWEEP = Duration.ofSeconds(10);
  private static final Duration LONGEST_DOWNLOAD = Duration.ofMinutes(15);
  private static final Duration LEASE = LONGEST_DOWNLOAD.multipliedBy(2);
  private static final Duration PAUSE_AFTER_FAULT = Duration.ofMinutes(15);

  private final Worker worker = new Worker("watchlist-downloads", SWEEP, this::fetchNext);
  private final Sql sql;
  private final Sealer sealer;
  private final Catalog catalog;
  private final Imports imports;
  private final Fetcher sources;
  private final AfterCommit afterCommit;
  private final Clock clock;

  Downloads(
      Sql sql,
      Sealer sealer,
      Catalog catalog,
      Imports imports,
      Fetcher sources,
      AfterCommit afterCommit,
      Clock clock) {
    this.sql = sql;
    this.sealer = sealer;
    this.catalog = catalog;
    this.imports = imports;
    this.sources = sources;
    this.afterCommit = afterCommit;
    this.clock = clock;
  }

  /** The end of the lease also tells whether the source is still the one that was claimed. */
  private record Claim(String id, Tenant owner, String name, Source source, Instant lease) {}

  void start(@Observes StartupEvent event, Readings readings) {
    worker.start(2);
    readings
        .watch(
            "watchlist_downloads",
            () ->
                sql.first(
                        "SELECT count(*) FROM watchlist WHERE error IS NOT NULL",
                        row -> row.getLong(1))
                    .orElseThrow())
        .gauge(
            "attestry.watchlists.failing",
            "Watchlists whose last download failed",
            Long::doubleValue);
  }

  void stop(@Observes ShutdownEvent event) {
    worker.close();
  }

  /** Call inside a transaction. The first download is due at once. */
  void follow(Tenant owner, String name, Source source) {
    for (int i = 0; i < source.urls().size(); i++) {
      sources.check("urls[" + i + "]", source.urls().get(i));
    }
    Cron.next(source.schedule(), clock.instant());
    String id = catalog.lockOrAdd(owner, name);
    sql.update(
        "UPDATE watchlist SET sealed_source = ?, due_at = now(), checked_at = NULL, error = NULL WHERE id = ?",
        sealer.sealJson(id, source),
        id);
    afterCommit.run(this, worker::wake);
  }

  void unfollow(Tenant owner, String name) {
    if (sql.update(
            "UPDATE watchlist SET sealed_source = NULL, due_at = NULL, error = NULL WHERE organization_id = ? AND livemode = ? AND name = ?",
            owner,
            name)
        == 0) {
      throw Catalog.missing(name);
    }
  }

  private boolean fetchNext() {
    Optional<Claim> claim =
        sql.first(
            """
        UPDATE watchlist SET due_at = now() + make_interval(secs => ?)
        WHERE id = (SELECT id FROM watchlist WHERE due_at <= now() ORDER BY due_at LIMIT 1 FOR UPDATE SKIP LOCKED)
        RETURNING *
        """,
            row ->
                new Claim(
                    row.getString("id"),
                    Columns.tenant(row),
                    row.getString("name"),
                    sealer.openJson(
                        row.getString("id"), row.getBytes("sealed_source"), Source.class),
                    Columns.time(row, "due_at")),
            LEASE.toSeconds());
    claim.ifPresent(this::fetch);
    return claim.isPresent();
  }

  private void fetch(Claim claim) {
    Deadline deadline = Deadline.in(LONGEST_DOWNLOAD);
    try {
      imports.run(
          claim.owner(),
          claim.name(),
          spool ->
              claim
                  .source()
                  .urls()
                  .forEach(
                      url ->
                          spool.add(
                              to -> sources.download(url, imports.mostBytes(), deadline, to))),
          () -> {
            if (!finish(claim, null)) {
              throw Catalog.missing(claim.name());
            }
          });
    } catch (FetchException e) {
      finish(claim, "The server " + e.getMessage() + ".");
    } catch (Problem e) {
      finish(claim, e.getMessage());
    } catch (RuntimeException e) {
      LOG.errorf(e, "The download of the watchlist %s failed", claim.id());
      finish(claim, "The import failed. The log of kyc-service has the cause.");
    }
  }

  private boolean finish(Claim claim, @Nullable String error) {
    Instant next = Cron.next(claim.source().schedule(), clock.instant());
    Instant soon = clock.instant().plus(PAUSE_AFTER_FAULT);
    return sql.update(
            "UPDATE watchlist SET due_at = ?, checked_at = now(), error = ? WHERE id = ? AND due_at = ?",
            error != null && soon.isBefore(next) ? soon : next,
            error,
            claim.id(),
            claim.lease())
        > 0;
  }
}
