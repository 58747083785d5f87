package dev.attestry.webhook.settings;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import jakarta.validation.constraints.Min;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** How webhooks are delivered, and where to. */
@ConfigMapping(prefix = "attestry.webhooks")
public interface WebhookSettings {
  /** Addresses and CIDR ranges that may be called though not public, and over plain HTTP. */
  Optional<List<String>> allowedRanges();

  /** An HTTP proxy that every request goes through: {@code http://[user:password@]host:port}. */
  Optional<String> proxy();

  /** The wait before each retry. When the last retry fails, the delivery has failed. */
  @WithDefault("5s,30s,2m,10m,30m,2h,5h,10h,24h")
  List<Duration> retryDelays();

  /** For a whole exchange, from the name look-up to the end of the response. */
  @WithDefault("15s")
  Duration timeout();

  /** How many requests one replica has open to one endpoint at most. */
  @WithDefault("16")
  @Min(1)
  int endpointConcurrency();

  /** How many deliveries in a row must fail their first attempt to open an endpoint's circuit. */
  @WithDefault("10")
  @Min(1)
  int circuitFailures();

  /** The wait before each probe of an open circuit. The last one repeats. */
  @WithDefault("1s,2s,5s,10s,30s,1m")
  List<Duration> probeDelays();

  /** How long an endpoint may fail without one success before it is disabled. */
  @WithDefault("5d")
  Duration disableAfter();

  /** How long events, their deliveries and their attempts are kept. */
  @WithDefault("30d")
  Duration retention();
}
