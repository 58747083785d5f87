package dev.attestry.kyc.reader;

import dev.attestry.kyc.mrz.MrzField;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** What two unrelated readers, the OCR-B templates and the recogniser, make of one cell. */
final class Evidence {
  private static final String ALPHABET = MrzField.ALPHABET;

  /** Log-odds for a unit of likeness: a lead of 0.05 makes a glyph some seven times likelier. */
  private static final double LIKENESS_WEIGHT = 40;

  /** Keeps a recogniser that is sure of itself from overruling any shape. */
  private static final double FLOOR = 0.01;

  /** The templates dispute a character when another leads it by this much. */
  private static final double CLEAR_LEAD = 0.03;

  /** A character this far under its line's likeness is stained, covered or lost in glare. */
  private static final double DEFACED = 0.2;

  private final double[] likenesses;
  private final double lineQuality;
  private final List<float[]> passes;

  Evidence(double[] likenesses, double lineQuality, List<float[]> passes) {
    this.likenesses = likenesses;
    this.lineQuality = lineQuality;
    this.passes = passes;
  }

  /** The likeliest of the characters that a field can hold. */
  Choice choose(MrzField field) {
    int[] allowed =
        IntStream.range(0, ALPHABET.length())
            .filter(c -> field.allows(ALPHABET.charAt(c)))
            .toArray();
    int best =
        Arrays.stream(allowed).boxed().max(Comparator.comparingDouble(this::logOdds)).orElseThrow();
    double total =
        Arrays.stream(allowed).mapToDouble(c -> Math.exp(logOdds(c) - logOdds(best))).sum();
    boolean disputed =
        likenesses[best] < lineQuality - DEFACED
            || Arrays.stream(allowed).anyMatch(rival -> isPreferred(rival, best));
    return new Choice(ALPHABET.charAt(best), 1 / total, disputed);
  }

  private boolean isPreferred(int rival, int chosen) {
    return likenesses[rival] > likenesses[chosen] + CLEAR_LEAD
        || (!passes.isEmpty()
            && passes.stream()
                .allMatch(pass -> recognized(pass, rival) > recognized(pass, chosen) + 0.5));
  }

  private double logOdds(int character) {
    double recognized =
        passes.stream()
            .mapToDouble(pass -> Math.log(FLOOR + recognized(pass, character)))
            .average()
            .orElse(0);
    return LIKENESS_WEIGHT * likenesses[character] + recognized;
  }

  /** The recogniser tells O from 0 by their neighbours, which means nothing here: shape decides. */
  private static double recognized(float[] pass, int character) {
    char symbol = ALPHABET.charAt(character);
    return symbol == 'O' || symbol == '0'
        ? Math.min(1, pass[0] + pass[ALPHABET.indexOf('O')])
        : pass[character];
  }
}
