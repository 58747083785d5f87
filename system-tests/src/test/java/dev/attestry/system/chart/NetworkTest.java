package dev.attestry.system.chart;

import static dev.attestry.system.chart.Manifests.yaml;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkTest {
  private final Manifests examples = Helm.values("examples").render();
  private final Manifests everything = Helm.values("everything").render();

  @Test
  void whatNoPolicyAllowsIsDenied() {
    JsonNode deny = examples.get("NetworkPolicy", "attestry-deny").path("spec");

    assertThat(examples.selectedBy(deny.at("/podSelector/matchLabels"))).hasSize(5);
    assertThat(deny.path("policyTypes")).isEqualTo(yaml("[Ingress, Egress]"));
    assertThat(deny.fieldNames()).toIterable().doesNotContain("ingress", "egress");
    assertThat(examples.of("NetworkPolicy")).hasSize(6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"session", "kyc", "token", "webhook"})
  void serviceTakesRequestsFromTheGatewayAlone(String service) {
    JsonNode policy = examples.get("NetworkPolicy", "attestry-" + service).path("spec");
    JsonNode rule = policy.at("/ingress/0");

    assertThat(examples.selectedBy(policy.at("/podSelector/matchLabels")))
        .containsExactly("attestry-" + service);
    assertThat(policy.path("ingress")).hasSize(2);
    assertThat(rule.path("ports")).isEqualTo(yaml("[{protocol: TCP, port: 8080}]"));
    assertThat(rule.path("from")).hasSize(1);
    assertThat(rule.at("/from/0").fieldNames()).toIterable().containsExactly("podSelector");
    assertThat(examples.selectedBy(rule.at("/from/0/podSelector/matchLabels")))
        .containsExactly("attestry-gateway");
  }

  @ParameterizedTest
  @ValueSource(strings = {"session", "kyc", "token", "webhook", "gateway"})
  void managementPortIsForMonitoringAlone(String program) {
    assertThat(everything.get("NetworkPolicy", "idv-" + program).at("/spec/ingress/1"))
        .isEqualTo(
            yaml(
                """
            ports: [{protocol: TCP, port: 9000}]
            from:
              - namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: observability}}
                podSelector:
                  matchExpressions: [{key: app.kubernetes.io/name, operator: NotIn, values: [attestry]}]
            """));
    assertThat(everything.get("Service", "idv-" + program).at("/spec/ports"))
        .isEqualTo(yaml("[{name: http, port: 8080, targetPort: http}]"));
  }

  @ParameterizedTest
  @CsvSource({
    "session, 587 443 8444",
    "token, any 443",
    "kyc, 9443 443 8200",
    "webhook, 3128",
    "gateway, 8080"
  })
  void programReachesOnlyThePortsOfItsDependencies(String program, String own) {
    JsonNode egress = everything.get("NetworkPolicy", "idv-" + program).at("/spec/egress");

    assertThat(egress).allMatch(rule -> !rule.path("ports").isEmpty());
    assertThat(
            egress.findValues("ports").stream()
                .flatMap(JsonNode::valueStream)
                .map(port -> port.path("port").asText("any"))
                .collect(Collectors.joining(" ")))
        .isEqualTo("53 53 9093 9094 6432 4317 " + own);
  }

  @Test
  void webhooksLeaveForPublicAddressesAndTheAllowedRanges() {
    Manifests chart = Helm.values("examples").set("webhooks.allowedRanges={10.9.0.0/16}").render();
    JsonNode peers = chart.get("NetworkPolicy", "attestry-webhook").at("/spec/egress/3/to");

    assertThat(peers.findValuesAsText("cidr"))
        .containsExactly("0.0.0.0/0", "2000::/3", "10.9.0.0/16");
    assertThat(peers.at("/0/ipBlock/except"))
        .extracting(JsonNode::asText)
        .contains("10.0.0.0/8", "169.254.0.0/16", "172.16.0.0/12", "192.168.0.0/16");
  }

  @Test
  void kycReachesOnlyTheSourcesThatAreAllowed() {
    Manifests chart =
        Helm.values("examples")
            .set("sources.public=false")
            .set("sources.allowedRanges={10.8.0.0/16}")
            .render();
    assertThat(
            chart.get("NetworkPolicy", "attestry-kyc").at("/spec/egress").findValuesAsText("cidr"))
        .contains("10.8.0.0/16")
        .doesNotContain("0.0.0.0/0");
    assertThat(chart.environment("attestry-kyc"))
        .containsEntry("ATTESTRY_SOURCES_ALLOWED_RANGES", "10.8.0.0/16");
  }

  @Test
  void ingressLeadsToTheGatewayAndPassesTheLargestUpload() {
    JsonNode ingress = everything.get("Ingress", "idv");

    assertThat(ingress.findValues("service"))
        .containsExactly(yaml("{name: idv-gateway, port: {name: http}}"));
    assertThat(ingress.findValuesAsText("host")).containsExactly("verify.example.com");
    assertThat(Manifests.texts(ingress.at("/metadata/annotations")))
        .containsEntry("nginx.ingress.kubernetes.io/proxy-body-size", "501m");
    assertThat(everything.environment("idv-kyc"))
        .containsEntry("ATTESTRY_LIMITS_IMAGE_SIZE", "30M");
    assertThat(everything.of("Service"))
        .filteredOn(service -> !service.at("/spec/type").asText("ClusterIP").equals("ClusterIP"))
        .extracting(Manifests::name)
        .containsExactly("idv-gateway");
  }

  @Test
  void gatewayBelievesTheIngressAndServicesTheGateway() {
    String setting = "ATTESTRY_TRUSTED_PROXIES";

    assertThat(everything.environment("idv-gateway"))
        .containsEntry(setting, "10.1.0.0/16,fd00::/8");
    assertThat(everything.environment("idv-token")).containsEntry(setting, "10.2.0.0/16");
    assertThat(Helm.values("minimal").render().environment("attestry-gateway"))
        .doesNotContainKey(setting);
  }
}
