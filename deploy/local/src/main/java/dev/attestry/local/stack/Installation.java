package dev.attestry.local.stack;

import dev.attestry.local.process.LaunchException;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Where the programs and libraries are. No other class knows the layout of the checkout. */
public record Installation(Path root) {
  /** The checkout that this class was built in. */
  public static Installation locate() {
    for (Path folder = ownCode(); folder != null; folder = folder.getParent()) {
      if (Files.exists(folder.resolve("deploy/local/pom.xml"))) {
        return new Installation(folder);
      }
    }
    throw new LaunchException(
        ownCode() + " is outside a checkout. Build from the root, with `mvn -pl MODULE -am`.");
  }

  /** The launcher and its libraries, among them the Kafka broker and the PostgreSQL archives. */
  public List<Path> classPath() {
    Path list = root.resolve("deploy/local/target/libraries.classpath");
    try {
      Stream<String> libraries =
          Stream.of(Files.readString(list).strip().split(File.pathSeparator));
      return Stream.concat(Stream.of(ownCode()), libraries.map(Path::of)).toList();
    } catch (IOException e) {
      throw new LaunchException(list + " is missing. Build with `mvn package`.", e);
    }
  }

  /** The folder of the program's {@code quarkus-run.jar}. */
  public Path application(Program program) {
    Path folder = root.resolve(program.id()).resolve("target/quarkus-app");
    if (!Files.exists(folder.resolve("quarkus-run.jar"))) {
      throw new LaunchException(program.id() + " is not built. Build it with `mvn package`.");
    }
    return folder;
  }

  /** The operator's models folder, or else the one that the build fills. */
  public Path models(Map<String, String> environment) {
    String own = environment.getOrDefault(ProgramSettings.MODELS, "");
    return own.isEmpty()
        ? root.resolve("kyc-service/target/models")
        : Path.of(own).toAbsolutePath();
  }

  /** For unpacked files that throw-away stacks can share. */
  public Path cache() {
    return root.resolve("deploy/local/target/cache");
  }

  private static Path ownCode() {
    try {
      return Path.of(
          Installation.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
