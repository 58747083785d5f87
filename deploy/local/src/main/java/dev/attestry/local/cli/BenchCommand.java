package dev.attestry.local.cli;

import static java.util.Objects.requireNonNullElse;

import dev.attestry.local.bench.Figures;
import dev.attestry.local.bench.FloodBench;
import dev.attestry.local.bench.LatencyBench;
import dev.attestry.local.bench.ModelBench;
import dev.attestry.local.bench.faults.FaultsBench;
import dev.attestry.local.bench.faults.Scenario;
import dev.attestry.local.bench.lifecycle.LifecycleBench;
import dev.attestry.local.bench.webhooks.Plan;
import dev.attestry.local.bench.webhooks.WebhooksBench;
import dev.attestry.local.process.Cleanup;
import dev.attestry.local.process.Compilers;
import dev.attestry.local.process.Folders;
import dev.attestry.local.process.LaunchException;
import dev.attestry.local.process.Ports;
import dev.attestry.local.stack.DataFolder;
import dev.attestry.local.stack.Installation;
import dev.attestry.local.stack.LocalStack;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "bench", description = "Runs a benchmark and prints a table.")
final class BenchCommand implements Task {
  @Parameters(
      index = "0",
      paramLabel = "NAME",
      description = {
        "documents: how well the photos, zones and barcodes in DIR are read.",
        "faces: how well the pairs of faces in DIR are told apart.",
        "faults: that nothing is lost or leaked while parts of a replicated stack fail.",
        "latency: from a sandbox session to its webhook, on a throw-away stack.",
        "lifecycle: sandbox verifications a second, beside bare commits and hops.",
        "screening: how well and how fast names are matched against the lists in DIR.",
        "webhooks: delivery rate, isolation and growth, beside a bare relay."
      })
  String name = "";

  @Parameters(index = "1", arity = "0..1", paramLabel = "DIR", description = "Its input.")
  @Nullable Path input;

  @Option(
      names = "--only",
      paramLabel = "PART",
      description = "For webhooks, one part: backlog, speed, storage or isolation.")
  @Nullable String only;

  @Option(
      names = "--percent",
      paramLabel = "N",
      description = "For lifecycle and webhooks, a trial with N%% of the load.")
  int percent = 100;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "For faults, their order; 1 by default.")
  @Nullable Long seed;

  @Option(names = "--short", description = "For faults, fewer replicas and faults, in 4 minutes.")
  boolean brief;

  @Override
  public void check() {
    if (only != null && !name.equals("webhooks")) {
      throw new LaunchException("Only `bench webhooks` takes --only.");
    }
    if (percent != 100 && !name.equals("webhooks") && !name.equals("lifecycle")) {
      throw new LaunchException("Only `bench lifecycle` and `bench webhooks` take --percent.");
    }
    if (percent < 1 || percent > 100) {
      throw new LaunchException("--percent is a number from 1 to 100.");
    }
    if (!name.equals("faults") && (seed != null || brief)) {
      throw new LaunchException("Only `bench faults` takes --seed and --short.");
    }
    switch (name) {
      case "documents", "faces", "screening" -> input();
      case "faults", "latency", "lifecycle" -> refuseInput();
      case "webhooks" -> {
        refuseInput();
        plan();
      }
      default ->
          throw new LaunchException(
              "There is no benchmark '"
                  + name
                  + "'. Choose documents, faces, faults, latency, lifecycle, screening or webhooks.");
    }
  }

  @Override
  public int run(Cleanup cleanup) {
    if (List.of("documents", "faces", "screening").contains(name)) {
      int status = ModelBench.run(name, Installation.locate(), input(), cleanup);
      if (status == 0 && name.equals("documents")) {
        new FloodBench(
                StackOptions.start(throwAwayFolder(cleanup), Ports.pick(), cleanup),
                new Figures(System.out))
            .run();
      }
      return status;
    }
    if (name.equals("faults")) {
      long order = requireNonNullElse(seed, 1L);
      Scenario scenario = brief ? Scenario.brief(order) : Scenario.full(order);
      return new FaultsBench(scenario, cleanup, System.out).run(Installation.locate()) ? 0 : 1;
    }
    if (name.equals("webhooks")) {
      WebhooksBench.run(Installation.locate(), plan(), cleanup, System.out);
      return 0;
    }
    if (name.equals("lifecycle")) {
      var stack =
          new LocalStack(Installation.locate(), throwAwayFolder(cleanup), System.out::println);
      cleanup.add(stack::close);
      var ready = stack.start(Ports.pick(), System.getenv(), program -> Compilers.TIERED);
      new LifecycleBench(ready, percent, cleanup, System.out).run();
      return 0;
    }
    new LatencyBench(
            StackOptions.start(throwAwayFolder(cleanup), Ports.pick(), cleanup), System.out)
        .run();
    return 0;
  }

  private void refuseInput() {
    if (input != null) {
      throw new LaunchException("`bench " + name + "` takes no DIR.");
    }
  }

  private Plan plan() {
    return Plan.of(only, percent);
  }

  private Path input() {
    if (input == null) {
      throw new LaunchException("`bench " + name + "` needs DIR, a folder of samples.");
    }
    if (!Files.isDirectory(input)) {
      throw new LaunchException(input + " is not a folder.");
    }
    return input;
  }

  private static DataFolder throwAwayFolder(Cleanup cleanup) {
    try {
      Path path = Files.createTempDirectory("attestry-");
      cleanup.add(() -> Folders.delete(path));
      DataFolder folder = DataFolder.take(path, System.out::println).orElseThrow();
      cleanup.add(folder::close);
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
