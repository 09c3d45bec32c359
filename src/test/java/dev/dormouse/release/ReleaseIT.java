package dev.dormouse.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Outcome;
import dev.dormouse.experiment.Result;
import dev.dormouse.model.Node;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javassist.ClassPool;
import javassist.CtClass;
import javassist.CtNewMethod;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Today's build against each release that {@code .ci/build-release} has built. */
@Tag("release")
class ReleaseIT {

  private static final Path TODAY = Path.of("target/dormouse.jar");

  /** What the release marks "Not public API" inside its public classes. */
  private static final Pattern EXEMPT =
      Pattern.compile(
          ".*(Exchange\\$Send|Step\\$(Done|Awake|Then)).*|.*Inbox#(wrap|ofCollision)|.*Result#execution");

  @TempDir Path folder;

  /** The classes in the table of a release's own docs/library.md. */
  private static Predicate<String> promised(Path release) throws IOException {
    String table =
        Files.readString(release.resolve("docs/library.md")).split("## What is public", 2)[1];
    List<String> names = new ArrayList<>();
    for (String row :
        table.lines().filter(line -> line.matches("\\| (`|the package).*")).toList()) {
      String[] cells = row.split("\\|", -1);
      for (String place : quoted(cells[1], "")) {
        quoted(cells[2], "\\w+")
            .forEach(type -> names.add((place.isEmpty() ? "" : place + ".") + type));
      }
    }
    assertThat(names).contains("Dormouse", "model.\\w+", "experiment.Result");
    return Pattern.compile("dev.dormouse.(" + String.join("|", names) + ")(\\$.*)?")
        .asMatchPredicate();
  }

  private static List<String> quoted(String cell, String otherwise) {
    List<String> words =
        Pattern.compile("`(.+?)`").matcher(cell).results().map(word -> word.group(1)).toList();
    return words.isEmpty() ? List.of(otherwise) : words;
  }

  /** The promised classes and members with which a program would no longer compile or link. */
  private static List<String> breaks(Path release, Path jar) throws IOException {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options
        .getClassPathEntries()
        .addAll(List.of(System.getProperty("java.class.path").split(File.pathSeparator)));
    options.getIgnoreMissingClasses().setIgnoreAllMissingClasses(true);
    File released = release.resolve("target/launcher/lib/dormouse.jar").toFile();
    Predicate<String> promised = promised(release);
    return new JarArchiveComparator(options)
            .compare(
                new JApiCmpArchive(released, "release"), new JApiCmpArchive(jar.toFile(), "today"))
            .stream()
            .filter(type -> promised.test(type.getFullyQualifiedName()))
            .flatMap(ReleaseIT::breaks)
            .filter(EXEMPT.asMatchPredicate().negate())
            .toList();
  }

  private static Stream<String> breaks(JApiClass type) {
    String name = type.getFullyQualifiedName();
    return Stream.of(
            Stream.of(type).flatMap(part -> ifBroken(name, part)),
            type.getInterfaces().stream().flatMap(part -> ifBroken(name, part)),
            type.getConstructors().stream().flatMap(part -> ifBroken(name + "#new", part)),
            type.getMethods().stream().flatMap(part -> ifBroken(name + "#" + part.getName(), part)),
            type.getFields().stream().flatMap(part -> ifBroken(name + "#" + part.getName(), part)))
        .flatMap(names -> names);
  }

  private static Stream<String> ifBroken(String name, JApiCompatibility part) {
    return part.getCompatibilityChanges().stream()
        .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
        .map(change -> change.getType() + " " + name);
  }

  @ParameterizedTest
  @MethodSource("dev.dormouse.Fixtures#releases")
  void thePublicApiIsKept(Path release) throws IOException {
    assertThat(breaks(release, TODAY)).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("dev.dormouse.Fixtures#releases")
  void aLostClassOrMethodOrANewDutyWouldBeNoticed(Path release) throws Exception {
    ClassPool pool = new ClassPool(true);
    CtClass result = pool.get(Result.class.getName());
    result.removeMethod(result.getDeclaredMethod("maxAwake"));
    CtClass node = pool.get(Node.class.getName());
    node.addMethod(CtNewMethod.abstractMethod(CtClass.intType, "colour", null, null, node));
    Path broken = Files.copy(TODAY, folder.resolve("broken.jar"));
    try (FileSystem jar = FileSystems.newFileSystem(broken)) {
      for (CtClass type : List.of(result, node)) {
        Files.write(jar.getPath(type.getName().replace('.', '/') + ".class"), type.toBytecode());
      }
      Files.delete(jar.getPath("dev/dormouse/testkit/Trials.class"));
    }
    assertThat(breaks(release, broken))
        .contains(
            "METHOD_REMOVED dev.dormouse.experiment.Result#maxAwake",
            "METHOD_ADDED_TO_INTERFACE dev.dormouse.model.Node#colour",
            "CLASS_REMOVED dev.dormouse.testkit.Trials");
  }

  @Test
  void aRunOnWorkersPrintsWhatTheReleasePrinted() throws IOException {
    String today = Outcome.ofLine("run path:n=9 --algorithm luby --local-workers 2 --json").out();
    assertThat(Differences.between(".json", StoredFilesTest.stored("v1/workers.json"), today))
        .isEmpty();
  }
}
