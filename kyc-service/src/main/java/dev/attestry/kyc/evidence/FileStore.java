package dev.attestry.kyc.evidence;

import dev.attestry.platform.id.Ids;
import dev.attestry.platform.problem.Problem;
import dev.attestry.platform.sealing.Sealer;
import dev.attestry.platform.settings.BadSettingException;
import dev.attestry.platform.tenant.Tenant;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jboss.logging.Logger;

/** Sealed bytes on disk. A key is never used twice, and a session's files share a folder. */
@Singleton
@Startup
final class FileStore {
  private static final Logger LOG = Logger.getLogger(FileStore.class);

  private final Path root;
  private final Sealer sealer;

  FileStore(FileSettings settings, Sealer sealer) {
    root = settings.directory();
    this.sealer = sealer;
    try {
      Files.createDirectories(root);
    } catch (IOException e) {
      throw new BadSettingException("attestry.files.directory", "cannot be created: " + e);
    }
  }

  /** Returns the key once the bytes would survive a power cut. */
  String put(Tenant tenant, String sessionId, byte[] bytes) {
    String key =
        String.join("/", tenant.organizationId(), tenant.mode(), sessionId, Ids.next("blob"));
    Path file = root.resolve(key);
    try {
      Files.createDirectories(file.getParent());
      Files.write(file, sealer.seal(key, bytes), StandardOpenOption.CREATE_NEW);
      for (Path path = file; path != null && path.startsWith(root); path = path.getParent()) {
        try (FileChannel channel = FileChannel.open(path)) {
          channel.force(true);
        }
      }
      return key;
    } catch (IOException e) {
      LOG.error("Cannot store a file", e);
      throw Problem.unavailable("The file could not be stored. Send it again.");
    }
  }

  byte[] get(String key) {
    try {
      return sealer.open(key, Files.readAllBytes(root.resolve(key)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void delete(String key) {
    try {
      Files.deleteIfExists(root.resolve(key));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
