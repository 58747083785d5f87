package dev.attestry.token.signing;

import jakarta.validation.constraints.NotNull;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(name = "SigningKeyRotation")
record Rotation(@NotNull Boolean livemode) {}
