package dev.attestry.local.cli;

import dev.attestry.local.process.Cleanup;
import dev.attestry.local.process.LaunchException;
import dev.attestry.local.process.Ports;
import dev.attestry.local.stack.DataFolder;
import dev.attestry.local.stack.Installation;
import dev.attestry.local.stack.LocalStack;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** Where a stack listens and keeps its data. */
final class StackOptions {
  private static final int DEFAULT_PORT = 8080;

  @Option(
      names = "--port",
      paramLabel = "PORT",
      converter = PortNumber.class,
      description = "The gateway's port on loopback (default " + DEFAULT_PORT + ").")
  @Nullable Integer port;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "Where data, secrets and logs are kept (default ${DEFAULT-VALUE}).")
  Path data = Path.of(".attestry");

  /** Empty if a running stack holds the folder. */
  Optional<DataFolder> takeFolder() {
    return DataFolder.take(data, System.out::println);
  }

  int requireFreePort() {
    int wanted = port == null ? DEFAULT_PORT : port;
    if (!Ports.isFree(wanted)) {
      boolean reserved = wanted < 1024 && !Ports.isListening(wanted);
      throw new LaunchException(
          "Port %d %s. Choose another with --port."
              .formatted(wanted, reserved ? "is reserved for root" : "is already in use"));
    }
    return wanted;
  }

  /** The port asked for. If none was, any will do. */
  int anyFreePort() {
    return port == null && !Ports.isFree(DEFAULT_PORT) ? Ports.pick() : requireFreePort();
  }

  static LocalStack.Ready start(DataFolder folder, int port, Cleanup cleanup) {
    var stack = new LocalStack(Installation.locate(), folder, System.out::println);
    cleanup.add(stack::close);
    return stack.start(port, System.getenv());
  }

  static final class PortNumber implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      int number = text.matches("\\d{1,5}") ? Integer.parseInt(text) : 0;
      if (number < 1 || number > 65_535) {
        throw new TypeConversionException("'" + text + "' is not a port from 1 to 65535");
      }
      return number;
    }
  }
}
