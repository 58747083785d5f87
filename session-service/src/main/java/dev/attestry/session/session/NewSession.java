package dev.attestry.session.session;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.attestry.platform.contract.Check;
import dev.attestry.platform.contract.Person;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The body that creates a session. Every member is optional. */
record NewSession(
    @Schema(description = "Only `document` so far, which is the default.")
        @Nullable String workflow,
    @Schema(
            description =
                "Your own opaque id for the person. It is not sealed: put no personal data in it.")
        @Nullable
        @Size(min = 1, max = 200)
        String externalRef,
    @Schema(description = "A declared name or birthdate must agree with the document.")
        @Nullable
        @Valid
        Person person,
    @Nullable ObjectNode metadata,
    @Schema(description = "Where the hosted page sends the person at the end.")
        @Nullable
        @Size(max = 2000)
        String redirectUrl,
    @Schema(
            description =
                "Also gets this session's events, signed with the organization's webhook secret.")
        @Nullable
        @Size(max = 2048)
        String webhookUrl,
    @Schema(description = "Seconds until the session expires; seven days by default.")
        @Nullable
        @Min(1)
        @Max(Lifetime.MAX_SECONDS)
        Integer expiresIn,
    @Nullable @Min(1) @Max(120) Integer minAge,
    @Schema(
            description =
                "`true` insists on watchlist screening: with no list, the result is a review.")
        @Nullable Boolean screening,
    @Schema(description = "Adds a check of type `registry`.") @Nullable Boolean registryCheck) {

  Person declared() {
    return requireNonNullElse(person, Person.UNKNOWN);
  }

  List<String> requiredChecks() {
    List<String> checks = new ArrayList<>(List.of(Check.DOCUMENT, Check.EXPIRY));
    if (minAge != null) {
      checks.add(Check.AGE);
    }
    Person declared = declared();
    if (declared.givenName() != null
        || declared.familyName() != null
        || declared.birthdate() != null) {
      checks.add(Check.DECLARED_DATA);
    }
    if (Objects.equals(registryCheck, true)) {
      checks.add(Check.REGISTRY);
    }
    if (Objects.equals(screening, true)) {
      checks.add(Check.SCREENING);
    }
    return checks;
  }
}
