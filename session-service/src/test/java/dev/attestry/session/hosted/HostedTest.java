package dev.attestry.session.hosted;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.startsWith;

import dev.attestry.platform.contract.Status;
import dev.attestry.session.Partner;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.specification.RequestSpecification;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class HostedTest {
  private final Partner partner = new Partner();
  private String id;
  private String token;

  @BeforeEach
  void open() {
    id = partner.open();
    token = partner.get(id).extract().path("client_token");
  }

  @Test
  void pageIsServedUnderAStrictPolicy() {
    given()
        .get("/verify/")
        .then()
        .statusCode(200)
        .header("Content-Security-Policy", containsString("default-src 'none'"));
  }

  @Test
  void visitStartsTheSessionAndTheDecisionIsNotShown() {
    client()
        .post("/v1/hosted/session/visit")
        .then()
        .body("stage", equalTo("upload"))
        .body("organization", startsWith("name of"));
    assertThat(Partner.events(id)).containsExactly("created", "started");
    String file =
        client().body(Map.of("slot", "document_front")).post("/v1/hosted/session/files").path("id");
    partner.received(id, "document_front", file);
    client()
        .post("/v1/hosted/session/submit")
        .then()
        .statusCode(202)
        .body("stage", equalTo("processing"));
    partner.decide(id, Status.REJECTED, 1);
    client()
        .get("/v1/hosted/session")
        .then()
        .body("stage", equalTo("done"))
        .body(not(containsString("rejected")));
    client()
        .post("/v1/hosted/session/submit")
        .then()
        .statusCode(409)
        .body(not(containsString("rejected")));
  }

  @Test
  void tokenOpensNothingElseAndAKeyIsNoToken() {
    client().get("/v1/sessions/" + id).then().statusCode(403);
    partner.tenant().api().get("/v1/hosted/session").then().statusCode(403);
  }

  @Test
  void linkCannotUseUpThePartnersIdempotencyKeys() {
    client()
        .header("Idempotency-Key", "order-1")
        .post("/v1/hosted/session/visit")
        .then()
        .statusCode(200);
    partner
        .tenant()
        .api()
        .header("Idempotency-Key", "order-1")
        .post("/v1/sessions")
        .then()
        .statusCode(201);
  }

  @Test
  void resumeEndsTheOldLink() {
    partner.post(id, "resume").statusCode(200);
    client().get("/v1/hosted/session").then().statusCode(401);
  }

  private RequestSpecification client() {
    return given().header("Authorization", "Bearer " + token).contentType("application/json");
  }
}
