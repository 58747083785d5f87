package dev.attestry.kyc.models;

import java.util.Map;

/**
 * An entry of the manifest.
 *
 * @param input the sizes and the normalisation that the model expects
 */
public record Model(
    String role,
    String name,
    String version,
    String file,
    String sha256,
    Map<String, Double> input,
    Map<String, Double> thresholds,
    String origin,
    String licence) {

  public double input(String key) {
    return required(input, "input", key);
  }

  public double threshold(String key) {
    return required(thresholds, "thresholds", key);
  }

  private double required(Map<String, Double> values, String member, String key) {
    Double value = values.get(key);
    if (value == null) {
      throw new IllegalStateException(
          "The manifest entry for " + file + " lacks " + member + "." + key);
    }
    return value;
  }
}
