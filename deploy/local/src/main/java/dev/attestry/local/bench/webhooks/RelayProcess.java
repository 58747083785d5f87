package dev.attestry.local.bench.webhooks;

import dev.attestry.local.api.ApiClient;
import dev.attestry.local.process.Child;
import dev.attestry.local.process.ChildSpec;
import dev.attestry.local.process.Compilers;
import dev.attestry.local.process.Jvm;
import dev.attestry.local.process.Ports;
import dev.attestry.local.stack.Installation;
import dev.attestry.local.stack.Program;
import dev.attestry.local.stack.WebhookStack;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The {@link BareRelay} in a JVM of its own, with the same flags as webhook-service's. */
record RelayProcess(Child child, String url) implements AutoCloseable {
  static RelayProcess start(
      Installation installation, WebhookStack stack, List<Subscriber> subscribers) {
    int port = Ports.pick();
    Map<String, String> environment = Jvm.environment(System.getenv());
    environment.put(BareRelay.KEYSET, stack.eventKeyset());
    environment.put(
        BareRelay.ROUTES,
        subscribers.stream()
            .map(each -> String.join(" ", each.organization(), each.url(), each.secret()))
            .collect(Collectors.joining("\n")));
    List<String> arguments =
        List.of(
            "-cp",
            installation.classPath().stream()
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator)),
            BareRelay.class.getName(),
            stack.bootstrapServers(),
            Integer.toString(port));
    List<String> command =
        Jvm.command(
            stack.supervisor().workspace(),
            Program.WEBHOOK.heapMegabytes(),
            Compilers.TIERED,
            arguments);
    Child child =
        stack
            .supervisor()
            .start(
                new ChildSpec(
                    "relay", command, environment, () -> Ports.isListening(port), "TERM", 1));
    child.awaitReady();
    return new RelayProcess(child, "http://" + Ports.LOOPBACK + ":" + port);
  }

  /** Has it deliver the whole topic once more, and does not wait. */
  void beginPass() {
    ApiClient.fetch(url);
  }

  @Override
  public void close() {
    child.stop();
  }
}
