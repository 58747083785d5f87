package dev.attestry.token.tac;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.attestry.token.wire.TacClaims;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

record NewTacMessage(
    @NotBlank @Size(max = 100) String identityId,
    @NotEmpty @Size(max = 20) List<@Valid Recipient> recipients,
    @Schema(description = "Seconds; an hour by default.")
        @Nullable
        @Min(1)
        @Max(TacClaims.LONGEST_SECONDS)
        Integer expiresIn) {
  @Schema(name = "TacRecipient")
  record Recipient(
      @NotBlank @Size(max = 253) String domain,
      @Schema(
              description =
                  "The names of the identity token's claims that it may read. None by default.")
          @Nullable
          @Size(max = 20)
          List<String> claims,
      @Schema(description = "Your own data for it.") @Nullable ObjectNode data) {}
}
