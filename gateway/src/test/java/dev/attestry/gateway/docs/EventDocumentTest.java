package dev.attestry.gateway.docs;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class EventDocumentTest {
  @Test
  void everyTopicHasTheConfiguredPrefix() {
    assertThat(EventDocument.yaml("eu.kyc"))
        .contains("address: \"eu.kyc.sessions.v1\"", "address: \"eu.kyc.audit.v1\"")
        .doesNotContainPattern("attestry\\.\\w+\\.v1");
  }
}
