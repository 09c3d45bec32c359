package dev.dormouse;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> LAYERS =
      List.of(
          "model",
          "graph",
          "algorithm",
          "engine",
          "check",
          "experiment",
          "report",
          "testkit",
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

  @Test
  void eachPackageImportsOnlyThoseAboveIt() {
    for (int i = 0; i + 1 < LAYERS.size(); i++) {
      forbid(LAYERS.get(i), LAYERS.subList(i + 1, LAYERS.size()));
    }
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
}
