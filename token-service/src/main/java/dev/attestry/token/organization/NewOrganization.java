package dev.attestry.token.organization;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

record NewOrganization(
    @Schema(description = "Unique, and the `aud` of the organization's tokens.")
        @NotBlank
        @Size(max = 100)
        @Pattern(
            regexp = "(?!\\p{Z})[^\\p{Cc}\\p{Cf}]*(?<!\\p{Z})",
            message = "must have no invisible characters, and no space at either end")
        String name) {}
