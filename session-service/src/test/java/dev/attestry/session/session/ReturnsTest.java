package dev.attestry.session.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;

import dev.attestry.platform.contract.Status;
import dev.attestry.session.Partner;
import dev.attestry.session.Walking;
import dev.attestry.testkit.Race;
import dev.attestry.testkit.Wire;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.specification.RequestSpecification;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ReturnsTest {
  private static final String ADA = "ada@example.com";
  private static final String[] EMAIL = {"start email", "two_factor_email email end", "end end"};

  private final Partner partner = new Partner();

  @Test
  void newIdentityMergesAndBringsItsConsentAndTags() {
    String first = identityOf(prove(Map.of(), ADA));
    Walking again = Walking.of(partner, EMAIL);
    String former = identityOf(again);
    api()
        .body(Map.of("tag", "vip"))
        .post("/v1/identities/" + former + "/tags")
        .then()
        .statusCode(200);

    enterCode(again, "Ada@Example.com");

    assertThat(identityOf(again)).isEqualTo(first).isNotEqualTo(former);
    api()
        .get("/v1/identities/" + former)
        .then()
        .body("id", equalTo(first))
        .body("tags", contains("vip"));
    api().get("/v1/identities/" + first + "/consent").then().body("biometric", equalTo(true));
    assertThat(
            Wire.await("sessions.v1", again.id(), "identity.merged")
                .data()
                .get("merged_identity_id")
                .asText())
        .isEqualTo(former);
  }

  @Test
  void identityWithAReferenceOrAnotherSessionNeverMerges() {
    String first = identityOf(prove(Map.of(), ADA));
    String busy = partner.create("{}").extract().path("identity_id");

    assertThat(identityOf(prove(Map.of("external_ref", "user_1"), ADA))).isNotEqualTo(first);
    assertThat(identityOf(prove(Map.of("identity_id", busy), ADA))).isEqualTo(busy);
  }

  @Test
  void addressProvedForAReferenceLeadsToItOnlyOnceApproved() {
    Walking unapproved = prove(Map.of("external_ref", "user_1"), "stranger@example.com");
    Walking approved = approve(prove(Map.of("external_ref", "user_2"), ADA));

    assertThat(identityOf(prove(Map.of(), "stranger@example.com")))
        .isNotEqualTo(identityOf(unapproved));
    partner
        .get(prove(Map.of(), ADA).id())
        .body("identity_id", equalTo(identityOf(approved)))
        .body("external_ref", equalTo("user_2"));
  }

  @Test
  void linkHoldersOwnAddressLeadsNowhereButADeclaredOneDoes() {
    String identity =
        partner.create("{\"external_ref\": \"user_1\"}").extract().path("identity_id");
    approve(prove(Map.of("external_ref", "user_1"), "stranger@example.com"));
    Walking declared =
        Walking.open(
                partner, Map.of("external_ref", "user_1", "person", Map.of("email", ADA)), EMAIL)
            .start();
    declared.act("email", "send_code").statusCode(200);
    declared.act("email", "enter_code", "code", declared.message("code")).statusCode(200);
    approve(declared);

    assertThat(identityOf(prove(Map.of(), "stranger@example.com"))).isNotEqualTo(identity);
    assertThat(identityOf(prove(Map.of(), ADA))).isEqualTo(identity);
  }

  @Test
  void agreeingAgainDoesNotWithdrawAStoredFace() {
    String first =
        identityOf(
            prove(
                Map.of("consent", Map.of("biometric", true, "storage", true, "version", "1")),
                ADA));

    enterCode(Walking.of(partner, EMAIL), ADA);

    api().get("/v1/identities/" + first + "/consent").then().body("storage", equalTo(true));
  }

  @Test
  void anotherTenantsProofLeadsNowhere() {
    String first = identityOf(prove(Map.of(), ADA));
    Walking elsewhere = Walking.of(new Partner(), EMAIL);

    enterCode(elsewhere, ADA);

    assertThat(identityOf(elsewhere)).isNotEqualTo(first);
  }

  @Test
  void firstProofsAtOnceMakeOneIdentity() throws Exception {
    assertThat(Set.copyOf(Race.of(4, () -> identityOf(prove(Map.of(), ADA))))).hasSize(1);
  }

  private Walking approve(Walking walking) {
    partner.decide(walking.id(), Status.APPROVED, 1);
    partner.get(walking.id()).body("status", equalTo("approved"));
    return walking;
  }

  private Walking prove(Map<String, ?> members, String address) {
    Walking walking = Walking.open(partner, members, EMAIL).start();
    enterCode(walking, address);
    return walking;
  }

  private static void enterCode(Walking walking, String address) {
    walking.act("email", "send_code", "address", address).statusCode(200);
    walking.act("email", "enter_code", "code", walking.message("code")).statusCode(200);
  }

  private static String identityOf(Walking walking) {
    return walking.partner().get(walking.id()).extract().path("identity_id");
  }

  private RequestSpecification api() {
    return partner.tenant().api();
  }
}
