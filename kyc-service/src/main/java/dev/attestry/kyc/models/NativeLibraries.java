package dev.attestry.kyc.models;

import ai.onnxruntime.OrtEnvironment;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nu.pattern.OpenCV;
import org.opencv.core.Core;

/** Loads OpenCV and ONNX Runtime, which unpack some 85 MB into the temporary folder. */
public final class NativeLibraries {
  private static final System.Logger LOG = System.getLogger(NativeLibraries.class.getName());
  private static final Path MAPPINGS = Path.of("/proc/self/maps");
  private static final Pattern UNPACKED =
      Pattern.compile(" (/.*/(?:opencv_openpnp|onnxruntime-java)\\d+)/");

  private static boolean loaded;

  private NativeLibraries() {}

  public static synchronized void load() {
    if (!loaded) {
      OpenCV.loadLocally();
      // Callers run one photo on each core.
      Core.setNumThreads(0);
      OrtEnvironment.getEnvironment();
      deleteUnpackedCopies();
      loaded = true;
    }
  }

  /**
   * The libraries clean up in shutdown hooks, which a killed process never runs. Linux says which
   * copies are this process's, and no longer needs the files once they are mapped.
   */
  private static void deleteUnpackedCopies() {
    if (!Files.isReadable(MAPPINGS)) {
      return;
    }
    try {
      String mappings = Files.readString(MAPPINGS, StandardCharsets.ISO_8859_1);
      for (String folder :
          UNPACKED.matcher(mappings).results().map(match -> match.group(1)).distinct().toList()) {
        delete(Path.of(folder));
      }
    } catch (IOException e) {
      LOG.log(System.Logger.Level.WARNING, "The unpacked native libraries stay until exit", e);
    }
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> tree = Files.walk(folder)) {
        for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }
}
