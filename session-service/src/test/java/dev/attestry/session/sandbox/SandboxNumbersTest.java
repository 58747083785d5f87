package dev.attestry.session.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import dev.attestry.platform.contract.SandboxOutcome;
import dev.attestry.platform.tenant.Tenant;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SandboxNumbersTest {
  private static final Tenant TEST = new Tenant("org", false);

  @ParameterizedTest
  @CsvSource({
    "01, APPROVED",
    "02, APPROVED",
    "03, CANCELLED",
    "04, REJECTED",
    "05, DOCUMENT_MISMATCH",
    "06, REGISTRY_TRANSACTION_MISMATCH",
    "07, REGISTRY_NUMBER_MISMATCH",
    "08, REGISTRY_UNAVAILABLE",
    "09, REGISTRY_DATA_MISSING",
    "10, REJECTED"
  })
  void eachOutcomeHasFourFormsAndNoneWorksLive(String n, SandboxOutcome outcome) {
    for (String taxId :
        List.of(
            "99.990.0" + n, "20-999900" + n + "-9", "999.900.001-" + n, " 99.990.000/0001-" + n)) {
      assertThat(SandboxNumbers.outcomeOf(TEST, taxId)).contains(outcome);
      assertThat(SandboxNumbers.outcomeOf(new Tenant("org", true), taxId)).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"99990000", "99990013", "A99990001", "20999900119", ""})
  void otherNumbersRunTheRealChecks(String taxId) {
    assertThat(SandboxNumbers.outcomeOf(TEST, taxId)).isEmpty();
  }
}
