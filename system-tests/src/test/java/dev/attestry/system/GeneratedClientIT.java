package dev.attestry.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.attestry.local.stack.Installation;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the Java steps of docs/clients.md. */
class GeneratedClientIT extends WithReceiver {
  /** Copied there by the build. It bundles libraries that would clash with the tests'. */
  private static final Path GENERATOR =
      Installation.locate().root().resolve("system-tests/target/tools/openapi-generator-cli.jar");

  @TempDir Path folder;

  @Test
  void clientFromAStockGeneratorRunsTheMainJob() throws Exception {
    generate();
    Files.writeString(
        folder.resolve("client/src/main/java/MainJob.java"), Manual.javaExample("clients.md"));
    compile();
    Files.write(folder.resolve("passport.jpg"), Partner.specimen("passport.jpg"));

    List<String> printed;
    try (var job =
        new JavaProgram(
            folder,
            Map.of("ATTESTRY_KEY", partner.key()),
            "-cp",
            "classes" + File.pathSeparator + JavaProgram.TEST_CLASS_PATH,
            "MainJob",
            receiver.url,
            "passport.jpg")) {
      printed = job.finish().lines().toList();
    }

    assertThat(printed).hasSize(2).startsWith("approved 1988-03-14");
    assertThat(RelyingParty.test(partner).verify(printed.get(1)).getClaim("family_name").asString())
        .isEqualTo("LINDQVIST");
    assertThat(partner.get("/v1/webhook-endpoints").getList("data.events"))
        .containsExactly(List.of("*"), List.of("*"));
  }

  private void generate() throws IOException, InterruptedException {
    try (var generator =
        new JavaProgram(
            folder,
            Map.of(),
            "-jar",
            GENERATOR.toString(),
            "generate",
            "--input-spec=" + Stack.RUNNING.url() + "/openapi.json",
            "--generator-name=java",
            "--library=native",
            "--output=client",
            "--additional-properties=useJakartaEe=true,openApiNullable=false,enumUnknownDefaultCase=true")) {
      generator.finish();
    }
  }

  private void compile() throws IOException {
    try (Stream<Path> files = Files.walk(folder.resolve("client/src/main/java"))) {
      String[] arguments =
          Stream.concat(
                  Stream.of(
                      "-proc:none",
                      "-encoding",
                      "UTF-8",
                      "-cp",
                      JavaProgram.TEST_CLASS_PATH,
                      "-d",
                      folder.resolve("classes").toString()),
                  files.map(Path::toString).filter(name -> name.endsWith(".java")))
              .toArray(String[]::new);
      var errors = new ByteArrayOutputStream();
      int status = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments);
      assertThat(status).as("%s", errors.toString(UTF_8)).isZero();
    }
  }
}
