package dev.attestry.session.sandbox;

import dev.attestry.platform.contract.SandboxOutcome;
import dev.attestry.platform.tenant.Tenant;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The tax ids that yield a canned outcome in test mode. */
public final class SandboxNumbers {
  /** Outcomes 01 to 10. */
  private static final List<SandboxOutcome> OUTCOMES =
      List.of(
          SandboxOutcome.APPROVED,
          SandboxOutcome.APPROVED,
          SandboxOutcome.CANCELLED,
          SandboxOutcome.REJECTED,
          SandboxOutcome.DOCUMENT_MISMATCH,
          SandboxOutcome.REGISTRY_TRANSACTION_MISMATCH,
          SandboxOutcome.REGISTRY_NUMBER_MISMATCH,
          SandboxOutcome.REGISTRY_UNAVAILABLE,
          SandboxOutcome.REGISTRY_DATA_MISSING,
          SandboxOutcome.REJECTED);

  /** Argentina's DNI and CUIT, Brazil's CPF and CNPJ, each around the outcome's number. */
  private static final List<String> FORMS =
      List.of("999900%02d", "20999900%02d9", "999900001%02d", "999900000001%02d");

  private static final Map<String, SandboxOutcome> TABLE = table();

  private SandboxNumbers() {}

  /** Punctuation and spaces are ignored. A live tenant never gets a canned outcome. */
  public static Optional<SandboxOutcome> outcomeOf(Tenant tenant, @Nullable String taxId) {
    if (tenant.livemode() || taxId == null) {
      return Optional.empty();
    }
    return Optional.ofNullable(TABLE.get(taxId.replaceAll("[^\\p{L}\\p{N}]", "")));
  }

  private static Map<String, SandboxOutcome> table() {
    Map<String, SandboxOutcome> table = new HashMap<>();
    for (String form : FORMS) {
      for (int i = 0; i < OUTCOMES.size(); i++) {
        table.put(String.format(Locale.ROOT, form, i + 1), OUTCOMES.get(i));
      }
    }
    table.put("99990011", SandboxOutcome.IN_REVIEW);
    table.put("99990012", SandboxOutcome.RETRY);
    return Map.copyOf(table);
  }
}
