package dev.attestry.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.attestry.local.stack.Installation;
import dev.attestry.local.stack.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules of docs/architecture.md that can be read off the code. */
class ArchitectureTest {
  private static final Path ROOT = Installation.locate().root();
  static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importPaths(
              Stream.concat(Stream.of("platform"), Arrays.stream(Program.values()).map(Program::id))
                  .map(module -> ROOT.resolve(module).resolve("target/classes"))
                  .toList());

  @ParameterizedTest
  @EnumSource(Program.class)
  void noProgramIsAMavenDependencyOfAnotherOrOfThePlatform(Program program) throws IOException {
    List<String> others = new ArrayList<>(List.of("platform"));
    Arrays.stream(Program.values())
        .filter(other -> other != program)
        .map(Program::id)
        .forEach(others::add);
    for (String other : others) {
      assertThat(Files.readString(ROOT.resolve(other).resolve("pom.xml")))
          .doesNotContain("<artifactId>" + program.id() + "<");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"session", "kyc", "token", "webhook", "gateway"})
  void noProgramsClassesAreUsedOutsideIt(String program) {
    String own = "dev.attestry." + program + "..";
    assertThat(CLASSES.containPackage("dev.attestry." + program)).isTrue();
    noClasses()
        .that()
        .resideOutsideOfPackage(own)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(own)
        .check(CLASSES);
  }

  @Test
  void onlyTheGatewayWebhookDeliveryAndTheOperatorsProvidersHaveAnHttpClient() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "dev.attestry.gateway..",
            "dev.attestry.webhook.egress..",
            "dev.attestry.session.provider..",
            "dev.attestry.platform.fetch..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "okhttp3\\..*|java\\.net\\.(http\\..*|Socket|URL|.*URLConnection)|.*\\.(HttpClient|WebClient|NetClient)|jakarta\\.ws\\.rs\\.client\\..*|.*\\.rest\\.client\\..*")
        .check(CLASSES);
  }

  @Test
  void onlyListsRegistriesAndPartnersKeysAreFetched() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "..platform.fetch..",
            "..kyc.egress..",
            "..kyc.registry..",
            "..kyc.watchstore..",
            "..token.party..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.attestry.platform.fetch..")
        .check(CLASSES);
  }

  @Test
  void onlyThePlatformWritesToKafka() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.attestry.platform..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "org\\.apache\\.kafka\\.clients\\.(producer|admin)\\..*|.*\\.messaging\\.(.*Emitter|Outgoing)")
        .check(CLASSES);
  }

  @Test
  void featuresDependOnEachOtherOneWayOnly() {
    slices().matching("dev.attestry.(*).(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void everyRouteIsDocumentedAndSaysWhoMayCallIt() {
    DescribedPredicate<JavaMethod> routes =
        DescribedPredicate.describe(
            "are routes",
            method ->
                Stream.of("GET", "POST", "PUT", "PATCH", "DELETE")
                    .anyMatch(verb -> method.isAnnotatedWith("jakarta.ws.rs." + verb)));
    methods()
        .that(routes)
        .should()
        .beAnnotatedWith("dev.attestry.platform.caller.Scope")
        .orShould()
        .beAnnotatedWith("dev.attestry.platform.caller.Anonymous")
        .check(CLASSES);
    methods()
        .that(routes)
        .should()
        .beAnnotatedWith("org.eclipse.microprofile.openapi.annotations.Operation")
        .check(CLASSES);
  }
}
