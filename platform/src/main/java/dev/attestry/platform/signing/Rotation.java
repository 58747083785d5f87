package dev.attestry.platform.signing;

import jakarta.validation.constraints.NotNull;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(name = "SigningKeyRotation")
public record Rotation(@NotNull Boolean livemode) {}
