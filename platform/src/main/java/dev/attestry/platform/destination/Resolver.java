package dev.attestry.platform.destination;

import java.net.InetAddress;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Finds a name's addresses without blocking. An unknown name fails with UnknownHostException. */
public interface Resolver {
  CompletableFuture<List<InetAddress>> resolve(String name);
}
