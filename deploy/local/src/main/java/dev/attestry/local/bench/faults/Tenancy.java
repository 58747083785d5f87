package dev.attestry.local.bench.faults;

import dev.attestry.local.api.Reply;
import java.util.List;
import java.util.Map;

/**
 * The run's organization.
 *
 * @param revokedKey its old state record is among the duplicates, and must not bring it back
 */
record Tenancy(String organizationId, String key, String revokedKey) {
  /** Stored in clear, as every organization's name is, which makes it the scanner's control. */
  static final String NAME = "Marrowgate Trading";

  static Tenancy create(String url, CarefulClient admin) {
    Reply organization = admin.post("/v1/organizations", Map.of("name", NAME));
    String key = organization.text("test_key");
    var api = new CarefulClient(url, key);
    Reply second = api.post("/v1/api-keys", Map.of("scopes", List.of("sessions:read")));
    api.delete("/v1/api-keys/" + second.text("id"));
    return new Tenancy(organization.text("id"), key, second.text("secret"));
  }
}
