package dev.attestry.webhook.egress;

import dev.attestry.platform.destination.DestinationPolicy;
import dev.attestry.platform.destination.Resolver;
import dev.attestry.platform.settings.BadSettingException;
import dev.attestry.webhook.settings.WebhookSettings;
import io.quarkus.runtime.Startup;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClientOptions;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;

/** Makes the policy and the sender from the settings at start, so that a bad one stops it. */
final class Egress {
  @Produces
  @Singleton
  @Startup
  DestinationPolicy policy(WebhookSettings settings, Resolver resolver) {
    return new DestinationPolicy(settings.allowedRanges().orElse(List.of()), resolver);
  }

  @Produces
  @Singleton
  @Startup
  Sender sender(Vertx vertx, DestinationPolicy policy, WebhookSettings settings) {
    if (settings.timeout().compareTo(Duration.ofMillis(100)) < 0) {
      throw new BadSettingException("attestry.webhooks.timeout", "must be at least 100ms");
    }
    HttpClientOptions options = new HttpClientOptions();
    settings.proxy().map(EgressProxy::parse).ifPresent(options::setProxyOptions);
    return new Sender(vertx, options, policy, settings.timeout());
  }
}
