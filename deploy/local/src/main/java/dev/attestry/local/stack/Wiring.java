package dev.attestry.local.stack;

import dev.attestry.local.postgres.Database;
import dev.attestry.local.process.Ports;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** What joins five programs into one stack. */
record Wiring(
    String bootstrapServers,
    Map<Program, Database> databases,
    Map<Program, Integer> ports,
    Remembered secrets,
    Path files,
    Path models) {

  static <T> Map<Program, T> perProgram(Function<Program, T> value) {
    var values = new EnumMap<Program, T>(Program.class);
    for (Program program : Program.values()) {
      values.put(program, value.apply(program));
    }
    return values;
  }

  /** The same stack, as a replica of the program sees it that listens on another port. */
  Wiring withPort(Program replica, int port) {
    var moved = perProgram(program -> program == replica ? port : port(program));
    return new Wiring(bootstrapServers, databases, moved, secrets, files, models);
  }

  Database database(Program program) {
    return Objects.requireNonNull(databases.get(program));
  }

  int port(Program program) {
    return Objects.requireNonNull(ports.get(program));
  }

  String url(Program program) {
    return "http://" + Ports.LOOPBACK + ":" + port(program);
  }

  String eventKeyset() {
    return secrets.get("EVENT_KEYSET", Secrets::keyset);
  }

  String adminToken() {
    return secrets.get("ADMIN_TOKEN", Secrets::token);
  }
}
