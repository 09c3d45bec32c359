package dev.dormouse;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** Each package may import only those before it. The one with no name is {@code Dormouse}'s. */
  private static final List<String> LADDER =
      List.of(
          "model",
          "ending",
          "graph",
          "support",
          "graph.generate",
          "graph.write",
          "graph.read.text",
          "graph.read.draft",
          "graph.read.table",
          "graph.read.format",
          "graph.read",
          "algorithm.ldt",
          "algorithm.mis",
          "algorithm.colour",
          "algorithm.sieve",
          "algorithm.matching",
          "engine.code",
          "engine",
          "engine.node",
          "engine.sequential",
          "engine.actor",
          "engine.cluster",
          "check",
          "problem",
          "experiment",
          "python",
          "usercode",
          "catalog",
          "run",
          "study",
          "study.lemmas",
          "study.life",
          "study.search",
          "study.sweep",
          "report.chart",
          "report",
          "report.run",
          "report.study",
          "report.life",
          "grade",
          "testkit",
          "",
          "cli");

  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.dormouse");

  private static String[] packages(List<String> layers) {
    return layers.stream().map(layer -> "dev.dormouse." + layer + "..").toArray(String[]::new);
  }

  private static void forbid(String layer, List<String> others) {
    noClasses()
        .that()
        .resideInAnyPackage(packages(List.of(layer)))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(others))
        .check(SOURCE);
  }

  private static int rung(JavaClass type) {
    return LADDER.indexOf(type.getPackageName().replaceFirst("^dev\\.dormouse\\.?", ""));
  }

  /** One order over all packages and subpackages leaves no room for a cycle. */
  @Test
  void eachPackageImportsOnlyThoseAboveIt() {
    assertThat(SOURCE).as("a package that is not on the ladder").noneMatch(type -> rung(type) < 0);
    assertThat(SOURCE.stream().flatMap(type -> type.getDirectDependenciesFromSelf().stream()))
        .filteredOn(use -> use.getTargetClass().getName().startsWith("dev.dormouse"))
        .isNotEmpty()
        .noneMatch(use -> rung(use.getTargetClass()) > rung(use.getOriginClass()));
  }

  @Test
  void algorithmsSeeOnlyTheModel() {
    classes()
        .that()
        .resideInAPackage("dev.dormouse.algorithm..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "dev.dormouse.algorithm..", "dev.dormouse.model", "java..", "org.jspecify..")
        .check(SOURCE);
  }

  @Test
  void algorithmsHaveNoFieldThatNodesCouldTalkThrough() {
    fields()
        .that()
        .areDeclaredInClassesThat()
        .resideInAPackage("dev.dormouse.algorithm..")
        .should()
        .beFinal()
        .check(SOURCE);
  }

  @Test
  void enginesAndChecksKnowNoAlgorithm() {
    forbid("engine", List.of("algorithm"));
    forbid("check", List.of("algorithm", "model", "engine"));
  }

  @Test
  void onlyTheEngineKnowsPekko() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.dormouse.engine..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.apache.pekko..")
        .check(SOURCE);
  }

  @Test
  void problemsKnowOnlyTheOutputsOfAlgorithms() {
    assertThat(
            SOURCE.stream()
                .filter(type -> type.getPackageName().equals("dev.dormouse.problem"))
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .map(use -> use.getTargetClass()))
        .filteredOn(used -> used.getPackageName().startsWith("dev.dormouse.algorithm"))
        .isNotEmpty()
        .allMatch(used -> used.getSimpleName().matches("Verdict|State|Link|Place|Peers"));
  }

  /** The formatter wraps code at 100 columns, but leaves a long text as it is. */
  @Test
  void noLineOfJavaIsOver120Columns() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src"))) {
      for (Path file :
          files.filter(path -> path.toString().matches(".*/java/.*\\.java")).toList()) {
        assertThat(Files.readAllLines(file))
            .filteredOn(line -> line.length() > 120)
            .as("%s", file)
            .isEmpty();
      }
    }
  }
}
