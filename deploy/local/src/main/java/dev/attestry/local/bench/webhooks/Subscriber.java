package dev.attestry.local.bench.webhooks;

import dev.attestry.local.api.ApiClient;
import dev.attestry.local.api.Reply;
import java.util.List;
import java.util.Map;

/** An organization's one endpoint. It asks for personal data, so it gets the whole event. */
record Subscriber(String organization, ApiClient api, String id, String url, String secret) {
  private static final String ENDPOINTS = "/v1/webhook-endpoints";

  static Subscriber register(
      int endpoint, String serviceUrl, EventWriter writer, CountingReceiver receiver) {
    var api = new ApiClient(serviceUrl, writer.announce(endpoint));
    String url = receiver.url(endpoint);
    Reply made =
        api.post(
            ENDPOINTS,
            Map.of("url", url, "events", List.of("kyc.*"), "include_personal_data", true));
    receiver.expect(endpoint, made.text("secret"));
    return new Subscriber(
        writer.organization(endpoint), api, made.text("id"), url, made.text("secret"));
  }

  void pause() {
    api.patch(ENDPOINTS + "/" + id, Map.of("status", "paused"));
  }

  void resume() {
    api.patch(ENDPOINTS + "/" + id, Map.of("status", "active"));
  }
}
