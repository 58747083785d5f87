package dev.attestry.local.postgres;

import dev.attestry.local.process.LaunchException;
import dev.attestry.local.process.Shell;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * PostgreSQL refuses to run as root. This is a way to run it as someone else.
 *
 * @param prefix goes before the command; empty for an ordinary user
 * @param owner the user id that must own the data, if there is a prefix
 */
record Unprivileged(List<String> prefix, int owner) {
  /** An unmapped user namespace: the process sees itself, and root's files, as nobody's. */
  private static final Unprivileged NAMESPACE = new Unprivileged(List.of("unshare", "--user"), 0);

  /** For containers that forbid namespaces. The capability lets it enter root's data folder. */
  private static final Unprivileged NOBODY =
      new Unprivileged(
          List.of(
              "setpriv",
              "--reuid=65534",
              "--regid=65534",
              "--clear-groups",
              "--securebits=+no_setuid_fixup",
              "--inh-caps=+dac_override",
              "--ambient-caps=+dac_override"),
          65534);

  static Unprivileged detect() {
    if (!"root".equals(System.getProperty("user.name"))) {
      return new Unprivileged(List.of(), 0);
    }
    return Stream.of(NAMESPACE, NOBODY)
        .filter(way -> Shell.succeeds(way.command(List.of("true"))))
        .findFirst()
        .orElseThrow(
            () ->
                new LaunchException(
                    "PostgreSQL does not run as root, and neither unshare nor setpriv works here."
                        + " Run Attestry as an ordinary user."));
  }

  List<String> command(List<String> command) {
    return Shell.concat(prefix, command);
  }

  void own(Path folder) {
    try {
      if (prefix.isEmpty() || Files.getAttribute(folder, "unix:uid").equals(owner)) {
        return;
      }
      try (Stream<Path> tree = Files.walk(folder)) {
        for (Path path : tree.toList()) {
          Files.setAttribute(path, "unix:uid", owner, LinkOption.NOFOLLOW_LINKS);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
