package dev.attestry.kyc.egress;

import dev.attestry.platform.destination.DestinationPolicy;
import dev.attestry.platform.destination.Resolver;
import dev.attestry.platform.fetch.Fetcher;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;

/** How this service calls watchlists' sources and registries. */
final class Sources {
  @Produces
  @Singleton
  @Startup
  Fetcher fetcher(SourceSettings settings, Resolver resolver) {
    return new Fetcher(
        new DestinationPolicy(
            "attestry.sources.allowed-ranges",
            settings.allowedRanges().orElse(List.of()),
            resolver));
  }
}
