package dev.attestry.gateway.routing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RouteTableTest {
  @ParameterizedTest
  @CsvSource({
    "/v1/sessions,SESSION",
    "/v1/sessions/,SESSION",
    "/v1/identities/idn_1,SESSION",
    "/v1/hosted/session,SESSION",
    "/verify/assets/page.min.js,SESSION",
    "/v1/uploads/a.b.c,KYC",
    "/v1/validations,KYC",
    "/v1/organizations,TOKEN",
    "/v1/api-keys/key_1,TOKEN",
    "/v1/signing-keys,TOKEN",
    "/v1/identity-tokens,TOKEN",
    "/.well-known/jwks.json,TOKEN",
    "/test/.well-known/jwks.json,TOKEN",
    "/v1/webhook-endpoints,WEBHOOK",
    "/v1/webhook-deliveries,WEBHOOK",
    "/v1/events,WEBHOOK",
    "/v1/audit-log,WEBHOOK"
  })
  void pathGoesToItsService(String path, Service service) {
    assertThat(RouteTable.serviceOf(path)).contains(service);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "/",
        "/v1",
        "/v1/sessionsx",
        "/verify.js",
        "/V1/sessions",
        "/test",
        "/q/health"
      })
  void onlyWholeSegmentsMatch(String path) {
    assertThat(RouteTable.serviceOf(path)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/verify/../q/openapi",
        "/verify/%2e%2E/q/openapi",
        "/verify/.%2e/q",
        "/verify/..",
        "/verify/./x",
        "/verify/..;a/q",
        "/verify/..%2Fq",
        "/verify/..\\q",
        "/verify/..%5cq",
        "/verify/%252e%252e/q",
        "/verify//q",
        "//verify"
      })
  void pathThatCouldLeaveItsPrefixGoesNowhere(String path) {
    assertThat(RouteTable.serviceOf(path)).isEmpty();
  }
}
