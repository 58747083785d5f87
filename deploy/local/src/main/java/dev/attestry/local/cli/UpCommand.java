package dev.attestry.local.cli;

import dev.attestry.local.process.Cleanup;
import dev.attestry.local.process.LaunchException;
import dev.attestry.local.stack.DataFolder;
import dev.attestry.local.stack.LocalStack;
import java.util.concurrent.CompletableFuture;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "up", description = "Runs the stack in the foreground until Ctrl-C.")
final class UpCommand implements Task {
  @Mixin StackOptions options = new StackOptions();

  @Override
  public void check() {
    // The folder comes first: what a killed launcher left running may hold the port.
    takeFolder().close();
    options.requireFreePort();
  }

  @Override
  public int run(Cleanup cleanup) {
    var stopped = new CompletableFuture<Integer>();
    cleanup.add(() -> stopped.complete(0));
    DataFolder folder = takeFolder();
    cleanup.add(folder::close);
    LocalStack.Ready stack = StackOptions.start(folder, options.requireFreePort(), cleanup);
    System.out.printf(
        "%nAttestry is ready at %1$s (API reference: %1$s/docs). Ctrl-C stops it.%n"
            + "These settings are also in %2$s%n%n%3$s%n",
        stack.env().url(), folder.envFile(), stack.env().text());
    return stopped.join();
  }

  private DataFolder takeFolder() {
    return options
        .takeFolder()
        .orElseThrow(
            () ->
                new LaunchException(
                    "The data folder "
                        + options.data
                        + " is in use by a running stack. Stop it, or choose another with"
                        + " --data."));
  }
}
