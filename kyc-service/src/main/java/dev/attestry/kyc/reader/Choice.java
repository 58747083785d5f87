package dev.attestry.kyc.reader;

/**
 * The character read in a cell.
 *
 * @param probability its share of the evidence, among the characters that the field can hold
 * @param disputed one of the readers clearly saw something else, or the print is damaged or in
 *     glare
 */
record Choice(char character, double probability, boolean disputed) {
  boolean isCertain(double threshold) {
    return !disputed && probability >= threshold;
  }
}
