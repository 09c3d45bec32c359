package dev.dormouse.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Outcome;
import dev.dormouse.UserCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A user's code that misbehaves, in the commands that stay in one JVM. */
class RudeCodeTest {
  @TempDir Path folder;

  private Path mine(String body, String... members) throws IOException {
    return UserCode.write(folder, "Boolean", body, members);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "System.exit(0); | '' | called System.exit(0) at Mine.java:6",
        "Runtime.getRuntime().halt(7); | '' | called Runtime.halt(7) at Mine.java:6",
        "java.util.stream.IntStream.of(0).forEach(System::exit); | '' | called System.exit(0) at Mine.java:6",
        "'' | static { Runtime.getRuntime().exit(0); } | called Runtime.exit(0) at Mine.java:4",
        "'' | public boolean needsIds() { throw new IllegalStateException();"
            + " } | needsIds() threw java.lang.IllegalStateException at Mine.java:4",
        "'' | public java.util.OptionalLong awakeBound() { return null; } | awakeBound() returned null",
        "'' | public java.util.Optional<String> problem() { return null; } | problem() returned null"
      })
  void isThatAlgorithmsFailure(String statement, String member, String words) throws IOException {
    Path mine = mine(statement + " return done(true);", member);
    for (String command :
        List.of(
            "run path:n=1 --engine sequential --algorithm {}",
            "check {} --runs 9",
            "sweep path:n=1 --algorithms {} --out {}")) {
      Outcome failed = Outcome.ofLine(command, mine, folder.resolve("out"));
      assertThat(failed.exit()).as(command).isEqualTo(1);
      assertThat(failed.out() + failed.err()).contains(words);
    }
    Outcome compare = Outcome.ofLine("compare path:n=1 --algorithms luby --algorithms {}", mine);
    assertThat(compare.exit()).isEqualTo(1);
    assertThat(compare.out()).containsPattern("luby +5 of 5").contains(words);
  }

  @ParameterizedTest
  @CsvSource({"sequential", "actors"})
  void whatANodePrintsIsLabelledAndComesOnce(String engine) throws IOException {
    Path mine =
        mine(
            "return awakeAt(3).listen(Ping.class).then(in -> { System.out.print(\"one \");"
                + " System.err.printf(\"%d\", node.random().nextInt(1)); return done(true); });");
    Outcome run =
        Outcome.ofLine(
            "run edges:a,b --json --set random.tie=1,a,b --engine "
                + engine
                + " --algorithm {} --report {}",
            mine,
            folder.resolve("run.html"));
    assertThat(run.json().get("valid").asBoolean()).isTrue();
    assertThat(run.err().lines())
        .containsExactlyInAnyOrder(
            "[" + mine + ", seed 1, vertex a, round 3] one 0",
            "[" + mine + ", seed 1, vertex b, round 3] one 0");
  }

  @Test
  void whatIsPrintedIsCut() throws IOException {
    Path mine = mine("System.out.println(\"x\".repeat(5000)); return done(true);");
    assertThat(Outcome.ofLine("compare gnp:n=99,degree=0 --algorithms {}", mine).err().lines())
        .hasSize(201)
        .allMatch(line -> line.length() < 1200)
        .anyMatch(line -> line.contains("the rest is left out"));
  }

  @ParameterizedTest
  @CsvSource({"src/a/b, src/a/c", "flat, flat/a/c"})
  void aFileInAPackageSeesItsHelpers(String place, String otherPlace) throws IOException {
    Path mine =
        UserCode.write(
            Files.createDirectories(folder.resolve(place)), "Boolean", "return done(Near.yes());");
    Files.writeString(mine, "/* package no; */ package a.b; " + Files.readString(mine));
    Files.writeString(
        mine.resolveSibling("Near.java"),
        "package a.b; class Near { /* é */ static boolean yes() { return a.c.Far.YES; } }",
        ISO_8859_1);
    Files.writeString(
        Files.createDirectories(folder.resolve(otherPlace)).resolve("Far.java"),
        "package a.c; public class Far { public static final boolean YES = true; }");
    assertThat(Outcome.ofLine("run path:n=1 --engine sequential --algorithm {}", mine).out())
        .contains("verified");
  }

  @Test
  void aHelperIsFoundInAFileOfAnotherName() throws IOException {
    Path mine = UserCode.write(folder, "Boolean", "return done(Near.YES);");
    Files.writeString(
        folder.resolve("Utils.java"), "class Near { static final boolean YES = true; }");
    assertThat(Outcome.ofLine("run path:n=1 --engine sequential --algorithm {}", mine).out())
        .contains("verified");
  }

  @Test
  void aMarkDoesNotTakeThePlaceOfAFact() throws IOException {
    Path mine = UserCode.write(folder, "Integer", "node.mark(\"colours\"); return done(0);");
    assertThat(
            Outcome.ofLine(
                    "run edges:a,b,c --engine sequential --json --problem colouring --algorithm {}",
                    mine)
                .json()
                .get("facts"))
        .hasToString("{\"colours\":1,\"markedColours\":3}");
  }

  @Test
  @Tag("thorough")
  @Tag("slow")
  void nodesThatKeepTheActorsThreadsDoNotHangASweep() throws IOException {
    Path mine =
        mine(
            "while (node.degree() >= 0) { try { Thread.sleep(1000);"
                + " } catch (InterruptedException e) {} } return done(true);");
    Outcome sweep =
        Outcome.ofLine(
            "sweep path:n=4 star:n=4 cycle:n=4 --engine actors --threads 2 --set"
                + " limits.turn-time=1s --algorithms luby --algorithms {} --out {}",
            mine,
            folder.resolve("out"));
    assertThat(sweep.out()).contains("18 in all", "9 failed");
  }
}
