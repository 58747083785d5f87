package dev.attestry.local.cli;

import dev.attestry.local.api.ApiClient;
import dev.attestry.local.demo.Demo;
import dev.attestry.local.demo.Photo;
import dev.attestry.local.process.Cleanup;
import dev.attestry.local.process.LaunchException;
import dev.attestry.local.process.Waiting;
import dev.attestry.local.stack.DataFolder;
import dev.attestry.local.stack.LocalEnv;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "demo",
    description = "Verifies a document photo, and checks the webhook and the identity token.")
final class DemoCommand implements Task {
  private static final Duration READY_LIMIT = Duration.ofMinutes(3);

  @Mixin StackOptions options = new StackOptions();

  @Parameters(
      arity = "0..1",
      paramLabel = "PHOTO",
      description = "A passport or ID card (default: a fictional specimen).")
  @Nullable Path photo;

  @Override
  public void check() {
    readPhoto();
    Optional<DataFolder> folder = options.takeFolder();
    if (folder.isPresent()) {
      folder.get().close();
      options.anyFreePort();
    }
  }

  @Override
  public int run(Cleanup cleanup) {
    Photo document = readPhoto();
    LocalEnv env =
        options.takeFolder().map(folder -> start(folder, cleanup)).orElseGet(this::runningStack);
    new Demo(env, System.out::println).run(document, cleanup);
    System.out.println();
    return 0;
  }

  private Photo readPhoto() {
    return photo == null ? Photo.specimen() : Photo.read(photo);
  }

  private LocalEnv start(DataFolder folder, Cleanup cleanup) {
    cleanup.add(folder::close);
    return StackOptions.start(folder, options.anyFreePort(), cleanup).env();
  }

  private LocalEnv runningStack() {
    System.out.println("Using the stack that runs in " + options.data);
    Waiting.until(() -> healthyStack().isPresent(), READY_LIMIT);
    return healthyStack()
        .orElseThrow(
            () ->
                new LaunchException(
                    "That stack is not ready. Its logs are in " + options.data.resolve("logs")));
  }

  private Optional<LocalEnv> healthyStack() {
    return DataFolder.announced(options.data).filter(env -> ApiClient.isOk(env.url() + "/health"));
  }
}
