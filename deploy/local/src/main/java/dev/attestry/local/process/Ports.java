package dev.attestry.local.process;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/** Free loopback ports. */
public final class Ports {
  public static final String LOOPBACK = "127.0.0.1";

  // Below the ephemeral range, or an outgoing connection could take the port of a restarting child.
  private static final int FIRST = 15_000;
  private static final int LAST = 32_000;
  private static final Set<Integer> HANDED_OUT = ConcurrentHashMap.newKeySet();

  private Ports() {}

  /** A free port that this JVM has not handed out before. */
  public static int pick() {
    return ThreadLocalRandom.current()
        .ints(1_000, FIRST, LAST)
        .filter(port -> HANDED_OUT.add(port) && isFree(port))
        .findFirst()
        .orElseThrow(() -> new LaunchException("No loopback port is free."));
  }

  /** Keeps {@link #pick} from handing the port out, and tells whether it is free. */
  public static boolean claim(int port) {
    HANDED_OUT.add(port);
    return isFree(port);
  }

  public static boolean isFree(int port) {
    try (var socket = new ServerSocket()) {
      socket.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
    } catch (IOException e) {
      return false;
    }
    // On macOS the bind succeeds beside a listener on the wildcard address.
    // Clients of "localhost" may try ::1 first, and would reach whatever listens there.
    return !isListening(port) && !isListening("::1", port);
  }

  public static boolean isListening(int port) {
    return isListening(LOOPBACK, port);
  }

  private static boolean isListening(String address, int port) {
    try (var socket = new Socket()) {
      socket.connect(new InetSocketAddress(address, port), 500);
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
