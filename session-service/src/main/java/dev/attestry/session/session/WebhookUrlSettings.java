package dev.attestry.session.session;

import io.smallrye.config.ConfigMapping;
import java.util.List;
import java.util.Optional;

@ConfigMapping(prefix = "attestry.webhooks")
public interface WebhookUrlSettings {
  /** The same ranges as webhook-service is given. */
  Optional<List<String>> allowedRanges();
}
