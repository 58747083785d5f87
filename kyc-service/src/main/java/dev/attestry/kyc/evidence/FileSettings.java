package dev.attestry.kyc.evidence;

import io.smallrye.config.ConfigMapping;
import java.nio.file.Path;

@ConfigMapping(prefix = "attestry.files")
interface FileSettings {
  /** Where the sealed evidence lies. All replicas must see the same folder. */
  Path directory();
}
