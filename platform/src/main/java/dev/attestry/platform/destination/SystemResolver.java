package dev.attestry.platform.destination;

import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * The operating system's resolver, behind the JDK's cache. It blocks, so each name under way has
 * one thread of its own: a name server that hangs holds up no other name.
 */
@Singleton
final class SystemResolver implements Resolver {
  private final Map<String, CompletableFuture<List<InetAddress>>> underWay =
      new ConcurrentHashMap<>();
  private final ExecutorService threads =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "webhook-dns");
            thread.setDaemon(true);
            return thread;
          });

  @Override
  public CompletableFuture<List<InetAddress>> resolve(String name) {
    return underWay.computeIfAbsent(name, this::start);
  }

  private CompletableFuture<List<InetAddress>> start(String name) {
    CompletableFuture<List<InetAddress>> answer = new CompletableFuture<>();
    threads.execute(
        () -> {
          try {
            answer.complete(List.of(InetAddress.getAllByName(name)));
          } catch (UnknownHostException | RuntimeException e) {
            answer.completeExceptionally(e);
          } finally {
            underWay.remove(name);
          }
        });
    return answer;
  }
}
