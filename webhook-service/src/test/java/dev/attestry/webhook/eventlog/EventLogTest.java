package dev.attestry.webhook.eventlog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasKey;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.nullValue;

import dev.attestry.platform.sql.Sql;
import dev.attestry.testkit.TestTenant;
import dev.attestry.webhook.fixture.Eventually;
import dev.attestry.webhook.fixture.SealedEvents;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class EventLogTest {
  private static final String EVENTS = "/v1/events";

  @Inject SealedEvents events;
  @Inject DataSource database;
  @Inject Sql sql;
  @Inject PositionShift shift;

  private final String session = TestTenant.id("ses");
  private TestTenant tenant;

  @BeforeEach
  void createTenant() {
    tenant = TestTenant.create();
  }

  @Test
  void listIsFreshNewestFirstPagedAndFiltered() {
    String first = emit("session.created");
    String second = emit("session.started");

    String cursor = list("limit=1").body("data.id", contains(second)).extract().path("next_cursor");

    list("limit=1&cursor=" + cursor)
        .body("data.id", contains(first))
        .body("next_cursor", nullValue());
    list("type=session.created").body("data.id", contains(first));
    list("type=session.*&session_id=" + session).body("data.id", contains(second, first));
    list("session_id=ses_other").body("data", empty());
    tenant.otherMode().api().get(EVENTS + "/" + first).then().statusCode(404);
  }

  @Test
  void pollerWaitsForAnOpenTransactionAndThenGoesOn() throws Exception {
    String first = emit("session.created");
    String cursor = awaitPoll("").getString("next_cursor");
    String second;
    try (Connection earlier = database.getConnection();
        var statement = earlier.createStatement()) {
      earlier.setAutoCommit(false);
      statement.execute("SELECT pg_current_xact_id()");
      second = emit("session.started");
      list("order=desc").body("data.id", contains(second, first));

      list("order=asc&cursor=" + cursor).body("data", empty()).body("next_cursor", equalTo(cursor));
      earlier.rollback();
    }

    assertThat(awaitPoll(cursor).getList("data.id")).containsExactly(second);
  }

  @Test
  void pollerGoesOnAfterAMoveToAClusterWithLowerTransactionIds() {
    emit("session.created");
    String cursor = awaitPoll("").getString("next_cursor");
    sql.update("UPDATE position_shift SET shift = shift - 1000000");
    shift.catchUpWithStoredEvents();

    String second = emit("session.started");

    assertThat(awaitPoll(cursor).getList("data.id")).containsExactly(second);
  }

  @Test
  void personalDataAndTheLinkNeedTheirScopes() {
    String event = EVENTS + "/" + emit("session.created");
    TestTenant reader = tenant.anotherKey(Map.of("scopes", List.of("events:read")));

    tenant
        .api()
        .get(event)
        .then()
        .body("data.url", equalTo("link"))
        .body("data", not(hasKey("person")));
    tenant
        .api()
        .get(event + "?include_personal_data=true")
        .then()
        .body("data.person", equalTo("Anna"));
    reader.api().get(event).then().statusCode(200).body("data", not(hasKey("url")));
    reader.api().get(EVENTS + "?include_personal_data=true").then().statusCode(403);
    tenant
        .api()
        .get("/v1/audit-log")
        .then()
        .body("data.action", contains("event.read", "event.read_personal_data", "event.read"));
  }

  @ParameterizedTest
  @CsvSource({"type, kyc", "order, up", "cursor, evt_1", "include_personal_data, yes", "limit, 0"})
  void badParameterIsNamed(String name, String value) {
    list(name + "=" + value).statusCode(422).body("errors.field", contains(name));
  }

  private String emit(String type) {
    return events.emit(tenant, type, session, Map.of("url", "link", "person", "Anna"));
  }

  private ValidatableResponse list(String query) {
    return tenant.api().get(EVENTS + "?" + query).then();
  }

  private JsonPath awaitPoll(String cursor) {
    return Eventually.until(
        () -> list("order=asc&cursor=" + cursor).statusCode(200).extract().jsonPath(),
        page -> !page.getList("data").isEmpty());
  }
}
