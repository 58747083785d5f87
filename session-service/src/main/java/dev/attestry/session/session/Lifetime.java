package dev.attestry.session.session;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.time.Duration;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The body that resumes a session. */
@Schema(name = "SessionLifetime")
record Lifetime(
    @Schema(description = "Seconds until the session expires; seven days by default.")
        @Nullable
        @Min(1)
        @Max(MAX_SECONDS)
        Integer expiresIn) {
  static final int MAX_SECONDS = 90 * 24 * 60 * 60;

  Duration duration() {
    return expiresIn == null ? Duration.ofDays(7) : Duration.ofSeconds(expiresIn);
  }
}
