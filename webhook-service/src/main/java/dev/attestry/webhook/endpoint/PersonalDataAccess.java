package dev.attestry.webhook.endpoint;

import dev.attestry.platform.caller.Authentication;
import dev.attestry.platform.caller.Caller;
import dev.attestry.platform.caller.Scopes;
import dev.attestry.platform.problem.Problem;
import dev.attestry.platform.sql.Sql;
import jakarta.inject.Singleton;

/** Whoever directs personal data somewhere can read it there, so must be allowed to read it. */
@Singleton
final class PersonalDataAccess {
  private static final String QUEUED =
      """
      SELECT d.id FROM delivery_queue q JOIN delivery d ON d.id = q.delivery_id
      WHERE q.endpoint_id = ? AND d.with_personal_data LIMIT 1
      """;

  private final Caller caller;
  private final Sql sql;

  PersonalDataAccess(Caller caller, Sql sql) {
    this.caller = caller;
    this.sql = sql;
  }

  void checkNew(Endpoint endpoint) {
    if (endpoint.includePersonalData) {
      require("An endpoint that includes personal data");
    }
  }

  /** Takes the endpoint as it is before the change. */
  void checkChange(Endpoint endpoint, EndpointChange change) {
    Boolean asked = change.includePersonalData();
    if ((asked == null ? endpoint.includePersonalData : asked) && !change.onlyStops()) {
      require("An endpoint that includes personal data");
    }
    // Queued bodies keep their personal data when the option is turned off, and follow the URL.
    if (change.url() != null && (endpoint.includePersonalData || hasQueuedPersonalData(endpoint))) {
      require("A new url for deliveries that hold personal data");
    }
  }

  private boolean hasQueuedPersonalData(Endpoint endpoint) {
    return sql.first(QUEUED, row -> row.getString(1), endpoint.id).isPresent();
  }

  void require(String subject) {
    if (!caller.credential().allows(Scopes.VALIDATIONS_READ)) {
      throw new Problem(
          403,
          "missing_scope",
          subject + " needs " + Authentication.describe(Scopes.VALIDATIONS_READ) + ".");
    }
  }
}
