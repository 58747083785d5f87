package dev.attestry.token.identity;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

record NewIdentityToken(
    @NotBlank @Size(max = 100) String identityId,
    @Schema(
            description = "Your own claims, copied into the token unchanged.",
            type = SchemaType.OBJECT,
            implementation = Object.class)
        @Nullable ObjectNode claims) {}
