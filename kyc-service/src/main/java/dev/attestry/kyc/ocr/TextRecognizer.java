package dev.attestry.kyc.ocr;

import dev.attestry.kyc.models.Model;
import dev.attestry.kyc.models.ModelFolder;
import dev.attestry.kyc.models.Network;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** Scores the characters along a line of text, with a CTC model. */
public final class TextRecognizer implements AutoCloseable {
  private final int height;
  private final int[] characterOfClass;
  private final int alphabetSize;
  private final Network network;

  /** Only the characters of the alphabet are scored; a small letter counts for its capital. */
  public TextRecognizer(ModelFolder folder, String alphabet) {
    Model model = folder.model("text_recognizer");
    height = (int) model.input("height");
    alphabetSize = alphabet.length();
    String keys =
        new String(folder.verifiedBytes(folder.model("text_alphabet")), StandardCharsets.UTF_8);
    // Class 0 is CTC's blank; the keys follow.
    characterOfClass =
        IntStream.concat(
                IntStream.of(-1),
                keys.lines()
                    .mapToInt(
                        key ->
                            key.length() == 1
                                ? alphabet.indexOf(Character.toUpperCase(key.charAt(0)))
                                : -1))
            .toArray();
    network = new Network(folder, model);
  }

  /** The height of the lines that the model takes. */
  public int height() {
    return height;
  }

  /** For each of the line's evenly spaced steps, the probability of each character. */
  public float[][] score(Patch line) {
    Network.Output output = network.run(line.pixels(), line.width(), line.height());
    float[][] steps = new float[output.values().limit() / output.columns()][alphabetSize];
    for (int type = 0; type < Math.min(characterOfClass.length, output.columns()); type++) {
      if (characterOfClass[type] >= 0) {
        for (int step = 0; step < steps.length; step++) {
          steps[step][characterOfClass[type]] +=
              output.values().get(step * output.columns() + type);
        }
      }
    }
    return steps;
  }

  @Override
  public void close() {
    network.close();
  }
}
