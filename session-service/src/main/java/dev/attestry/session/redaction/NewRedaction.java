package dev.attestry.session.redaction;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

record NewRedaction(
    @Schema(description = "It stays in the audit log: put no personal data in it.")
        @NotBlank
        @Size(max = 500)
        String reason) {}
