package dev.attestry.token.identity;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.attestry.platform.contract.ExtractedData;
import dev.attestry.token.claims.VerifiedClaims;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An approval in the names of OpenID Connect Core, 5.1. What was not verified is left out.
 *
 * @param identityVerifiedAt in Unix seconds, like every time in a JWT
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
record PersonClaims(
    @Nullable String name,
    @Nullable String givenName,
    @Nullable String familyName,
    @Nullable LocalDate birthdate,
    @Nullable Address address,
    long identityVerifiedAt,
    @JsonInclude List<String> checks) {

  record Address(String formatted) {}

  static PersonClaims of(VerifiedClaims verified) {
    ExtractedData fields = verified.fields();
    return new PersonClaims(
        fullName(fields),
        fields.givenName(),
        fields.familyName(),
        fields.birthdate(),
        fields.address() == null ? null : new Address(fields.address()),
        verified.verifiedAt().getEpochSecond(),
        verified.checks());
  }

  /** Half a name is not the person's name. */
  private static @Nullable String fullName(ExtractedData fields) {
    return fields.givenName() == null || fields.familyName() == null
        ? null
        : (fields.givenName() + " " + fields.familyName()).strip();
  }
}
