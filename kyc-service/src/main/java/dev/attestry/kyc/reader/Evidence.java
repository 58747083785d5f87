package dev.attestry.kyc.reader;

import dev.attestry.kyc.mrz.MrzField;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** What two unrelated readers, the OCR-B templates and the recogniser, make of one cell. */
final class Evidence {
  private static final String ALPHABET = MrzField.ALPHABET;

  /** The most log-odds for a unit of likeness: a lead of 0.04 makes a glyph 7 times likelier. */
  private static final double LIKENESS_WEIGHT = 50;

  /** Where a field can hold both, issuers print many more zeros than Os. */
  private static final double ZERO_PRIOR = Math.log(8);

  /** The recogniser was not trained on fillers, so it cannot dispute one that leads by this. */
  private static final double PLAIN_FILLER = 0.08;

  /** Keeps a recogniser that is sure of itself from overruling any shape. */
  private static final double FLOOR = 0.01;

  /** The templates dispute a character when another leads it by this much. */
  private static final double CLEAR_LEAD = 0.03;

  /** A character that fits its shape so much worse than its line does is stained or rubbed. */
  private static final double DEFACED = 0.06;

  private final double[] likenesses;
  private final double lineQuality;
  private final List<float[]> passes;
  private final boolean glare;

  Evidence(double[] likenesses, double lineQuality, List<float[]> passes, boolean glare) {
    this.glare = glare;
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
    double[] logOdds = IntStream.range(0, ALPHABET.length()).mapToDouble(this::logOdds).toArray();
    if (field.allows('0')) {
      logOdds[ALPHABET.indexOf('O')] -= ZERO_PRIOR;
    }
    int best =
        Arrays.stream(allowed)
            .boxed()
            .max(Comparator.comparingDouble(c -> logOdds[c]))
            .orElseThrow();
    double total =
        Arrays.stream(allowed).mapToDouble(c -> Math.exp(logOdds[c] - logOdds[best])).sum();
    boolean disputed =
        glare
            || 1 - likenesses[best] > DEFACED + 3 * (1 - lineQuality)
            || Arrays.stream(allowed).anyMatch(rival -> isPreferred(rival, best));
    return new Choice(ALPHABET.charAt(best), 1 / total, disputed);
  }

  private boolean isPreferred(int rival, int chosen) {
    double lead = likenesses[chosen] - likenesses[rival];
    if (lead < -CLEAR_LEAD) {
      return true;
    }
    boolean plainFiller = ALPHABET.charAt(chosen) == MrzField.FILLER && lead > PLAIN_FILLER;
    return !plainFiller
        && !passes.isEmpty()
        && passes.stream()
            .allMatch(pass -> recognized(pass, rival) > recognized(pass, chosen) + 0.5);
  }

  private double logOdds(int character) {
    double recognized =
        passes.stream()
            .mapToDouble(pass -> Math.log(FLOOR + recognized(pass, character)))
            .average()
            .orElse(0);
    // The less a line looks like OCR-B, the less its shapes count.
    double weight = Math.min(LIKENESS_WEIGHT, 1.6 / (1 - lineQuality));
    return weight * likenesses[character] + recognized;
  }

  /** The recogniser tells O from 0 by their neighbours, which means nothing here: shape decides. */
  private static double recognized(float[] pass, int character) {
    char symbol = ALPHABET.charAt(character);
    return symbol == 'O' || symbol == '0'
        ? Math.min(1, pass[0] + pass[ALPHABET.indexOf('O')])
        : pass[character];
  }
}
