package dev.attestry.webhook.signing;

import static java.util.Objects.requireNonNullElse;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.time.Duration;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "WebhookSecretRotation")
public record Rotation(
    @Schema(
            description =
                "For how many seconds the old secret still signs: a day by default, 0 after a leak.")
        @Min(0)
        @Max(DAY)
        @Nullable Integer overlapSeconds) {
  private static final int DAY = 86_400;

  public Duration overlap() {
    return Duration.ofSeconds(requireNonNullElse(overlapSeconds, DAY));
  }
}
