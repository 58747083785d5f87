package dev.attestry.webhook.endpoint;

import dev.attestry.webhook.signing.SignatureScheme;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What creating and changing an endpoint have in common. Null leaves a member as it is. */
interface EndpointOptions {
  int MAX_URL = 2048;
  int MAX_PATTERNS = 100;
  int MAX_DESCRIPTION = 500;
  int MAX_RATE = 10_000;

  @Nullable List<String> events();

  @Nullable Boolean includePersonalData();

  @Nullable Boolean includeResultToken();

  @Nullable Boolean ordered();

  /** Zero is no limit. */
  @Nullable Integer rateLimit();

  @Nullable String description();

  @Nullable SignatureScheme signatureScheme();

  @Nullable String signatureHeader();

  @Nullable Map<String, String> headers();
}
