package dev.attestry.kyc.reader;

import dev.attestry.kyc.mrz.CheckDigit;
import dev.attestry.kyc.mrz.Mrz;
import java.util.Set;

/**
 * A zone as it was read from a photo. Check digits have no say in the reading: they are only
 * verified afterwards.
 *
 * @param confidence from 0 to 1, that of the least sure character in the fields of {@link Mrz}
 * @param nameCertain every character of the name was read surely, and the readers agree on it
 * @param detailsCertain the same for the other fields. No check digit covers the countries, the sex
 *     or the document code, and none tells 6 from G, 8 from S or 1 from L in a document number.
 */
public record MrzReading(Mrz mrz, double confidence, boolean nameCertain, boolean detailsCertain) {
  public Set<CheckDigit> failingCheckDigits() {
    return mrz.failingCheckDigits();
  }

  /** Whether nothing casts doubt on the reading, and both of its dates are possible ones. */
  public boolean trustworthy() {
    return nameCertain
        && detailsCertain
        && failingCheckDigits().isEmpty()
        && mrz.birthdate().isPresent()
        && mrz.expiry().isPresent();
  }
}
