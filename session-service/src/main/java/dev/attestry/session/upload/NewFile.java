package dev.attestry.session.upload;

import dev.attestry.platform.contract.Slot;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Asks for leave to upload one file. */
public record NewFile(
    @NotNull Slot slot,
    @Schema(description = "A hint only: the file is recognised by its content.")
        @Pattern(
            regexp = "(?i)image/.{1,100}|application/(pdf|octet-stream)",
            message = "must be an image type such as image/jpeg")
        @Nullable String contentType) {}
