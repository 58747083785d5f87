package dev.attestry.kyc.evidence;

import dev.attestry.platform.settings.BadSettingException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;

/** A folder that all replicas share. */
final class VolumeBlobs implements Blobs {
  private static final int PIECE = 1 << 16;

  private final Path root;

  VolumeBlobs(Path root) {
    this.root = root;
    try {
      Files.createDirectories(root);
    } catch (IOException e) {
      throw new BadSettingException(FileSettings.DIRECTORY, "cannot be created: " + e);
    }
    if (!Files.isWritable(root)) {
      throw new BadSettingException(FileSettings.DIRECTORY, "is not writable: " + root);
    }
  }

  @Override
  public void put(String key, byte[] bytes) {
    Path file = root.resolve(key);
    try {
      Files.createDirectories(file.getParent());
      Files.write(file, bytes, StandardOpenOption.CREATE_NEW);
      for (Path path = file; path != null && path.startsWith(root); path = path.getParent()) {
        try (FileChannel channel = FileChannel.open(path)) {
          channel.force(true);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public byte[] get(String key) {
    // In pieces, or each thread would keep a native buffer as large as its largest file.
    try (InputStream file = Files.newInputStream(root.resolve(key))) {
      byte[] bytes = new byte[Math.toIntExact(Files.size(root.resolve(key)))];
      for (int at = 0; at < bytes.length; at += PIECE) {
        file.readNBytes(bytes, at, Math.min(PIECE, bytes.length - at));
      }
      return bytes;
    } catch (NoSuchFileException | AccessDeniedException e) {
      throw new MissingBlobException(key, e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public List<String> keysIn(String folder) {
    try (Stream<Path> files = Files.list(root.resolve(folder))) {
      return files.map(file -> folder + "/" + file.getFileName()).toList();
    } catch (NoSuchFileException e) {
      return List.of();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void delete(String key) {
    try {
      Files.deleteIfExists(root.resolve(key));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
