package dev.attestry.local.stack;

import com.fasterxml.jackson.databind.JsonNode;
import dev.attestry.local.api.ApiClient;
import dev.attestry.local.api.Reply;
import dev.attestry.local.process.LaunchException;
import java.util.Map;
import java.util.function.Consumer;

/** The organization whose keys are in {@code local.env}. */
final class LocalOrganization {
  static final String NAME = "local";

  private static final String ORGANIZATIONS = "/v1/organizations";
  private static final String TEST_KEY = "TEST_KEY";
  private static final String LIVE_KEY = "LIVE_KEY";

  private final String url;
  private final ApiClient admin;
  private final Remembered secrets;
  private final Consumer<String> report;

  LocalOrganization(String url, String adminToken, Remembered secrets, Consumer<String> report) {
    this.url = url;
    this.admin = new ApiClient(url, adminToken);
    this.secrets = secrets;
    this.report = report;
  }

  /** The remembered key of a mode, or a new one if that was revoked. */
  String workingKey(boolean livemode) {
    String name = livemode ? LIVE_KEY : TEST_KEY;
    if (secrets.find(TEST_KEY).isEmpty()) {
      create();
    }
    String key = secrets.find(name).orElseThrow();
    if (!new ApiClient(url, key).isUnauthorized("/v1/api-keys?limit=1")) {
      return key;
    }
    String minted =
        admin
            .post(ORGANIZATIONS + "/" + id() + "/api-keys", Map.of("livemode", livemode))
            .text("secret");
    secrets.putAll(Map.of(name, minted));
    report.accept("ATTESTRY_" + name + " no longer worked, and is replaced by a new key");
    return minted;
  }

  /** The API shows an organization's keys once, so a repeat after a crash must be a replay. */
  private void create() {
    Reply created =
        admin.post(
            ORGANIZATIONS,
            Map.of("name", NAME),
            secrets.get("ORGANIZATION_IDEMPOTENCY_KEY", Secrets::token));
    secrets.putAll(Map.of(TEST_KEY, created.text("test_key"), LIVE_KEY, created.text("live_key")));
  }

  private String id() {
    String firstPage = ORGANIZATIONS + "?limit=100";
    Reply page = admin.get(firstPage);
    while (true) {
      for (JsonNode organization : page.json().path("data")) {
        if (organization.path("name").asText().equals(NAME)) {
          return organization.path("id").asText();
        }
      }
      if (!page.json().hasNonNull("next_cursor")) {
        throw new LaunchException(
            "The organization \"" + NAME + "\" is gone. Start anew with another --data folder.");
      }
      page = admin.get(firstPage + "&cursor=" + page.text("next_cursor"));
    }
  }
}
