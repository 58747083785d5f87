package dev.attestry.kyc.decision;

import io.smallrye.config.ConfigMapping;
import java.nio.file.Path;
import java.util.Optional;

@ConfigMapping(prefix = "attestry.models")
interface ModelSettings {
  /** The folder with the manifest and the weights. */
  Path directory();

  /** How many submissions are read at once; one for each processor when absent. */
  Optional<Integer> threads();
}
