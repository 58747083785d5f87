package dev.attestry.kyc.mrz;

import java.time.LocalDate;
import java.util.Optional;
import java.util.Set;

/**
 * A machine readable zone, as it stands: nothing is corrected.
 *
 * @param issuingCountry ISO 3166-1 alpha-2, or the ICAO code where there is none
 * @param nationality coded like the issuing country
 * @param birthdate empty if the field is blank or no possible date, even when its digit holds
 * @param expiry empty if the field is blank or no possible date, even when its digit holds
 */
public record Mrz(
    MrzFormat format,
    DocumentType documentType,
    String issuingCountry,
    String documentNumber,
    MrzName name,
    String nationality,
    Sex sex,
    Optional<PartialDate> birthdate,
    Optional<LocalDate> expiry,
    Set<CheckDigit> failingCheckDigits) {

  /** Leaves out the personal data, so that it cannot reach a log by accident. */
  @Override
  public String toString() {
    return "Mrz[" + format + ", failing " + failingCheckDigits + "]";
  }
}
