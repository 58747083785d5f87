package dev.attestry.webhook.egress;

import java.net.InetAddress;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Finds a name's addresses without blocking. An unknown name fails with UnknownHostException. */
interface Resolver {
  CompletableFuture<List<InetAddress>> resolve(String name);
}
