package dev.dormouse.grade;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Csv;
import dev.dormouse.Outcome;
import dev.dormouse.Processes;
import dev.dormouse.UserCode;
import dev.dormouse.support.FolderLock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Nothing but a student's own work decides a grade. */
@Tag("slow")
class FairnessIT {
  @TempDir Path folder;

  private Classroom room;

  @BeforeEach
  void makeRoom() throws IOException {
    room = new Classroom(folder.resolve("class"));
  }

  private String command(String flags) {
    return "grade %s --out %s --runs 60 %s".formatted(room.folder, folder.resolve("out"), flags);
  }

  private List<String> column(String name) throws IOException {
    return Csv.column(folder.resolve("out/grades.csv"), name);
  }

  @Test
  void aGraphThatGoesAwayIsNobodysVerdict() throws IOException {
    Path graph = Files.writeString(folder.resolve("graph.txt"), "1 2\n2 3\n");
    room.add("a", "new java.io.File(\"" + graph + "\").delete();", "", "").add("b", "", "", "");
    String command = command(graph + " --problem mis --threads 1");
    assertThat(Outcome.ofLine(command).exit()).isEqualTo(3);
    assertThat(column("verdict")).containsExactly("passed", "not graded");
    assertThat(column("ending")).containsExactly("verified", "machine failed");

    Files.writeString(graph, "1 2\n2 3\n");
    assertThat(Outcome.ofLine(command).out()).contains("1 of them unchanged");
    assertThat(column("verdict")).containsOnly("passed");
  }

  @Test
  void aTemporaryFolderThatTakesNoFileIsNobodysVerdict() throws IOException {
    room.add("a", "new java.io.File(\"" + ChildMain.GRADE + "\").mkdir();", "", "");
    assertThat(Outcome.ofLine(command("--problem mis")).exit()).isEqualTo(3);
    assertThat(column("verdict")).containsExactly("not graded");
  }

  @Test
  void namesThatAreNotUtf8StayApart() throws Exception {
    room.add("a", "", "", "").add("b", "if (node.degree() == 1) return done(true);", "", "");
    try (Processes processes = new Processes()) {
      processes
          .start(
              new ProcessBuilder("bash", "-c", "mv a $'M\\xe4ller'; mv b $'M\\xfcller'")
                  .directory(room.folder.toFile()))
          .exitsWith(0);
      processes.dormouse(command("--problem mis")).exitsWith(0);
    }
    assertThat(column("student")).containsExactly("M%E4ller", "M%FCller");
    assertThat(column("verdict")).containsExactly("passed", "wrong");
  }

  @Test
  void underConnectedOnlyConnectedGraphsAreMeasured() throws IOException {
    UserCode.write(
        room.folder,
        "Boolean",
        "return done(node.degree() > 0 || node.network().idBound() == 1);",
        "public boolean needsIds() { return true; }");
    Path checker =
        Files.writeString(
            folder.resolve("All.java"),
            """
        import java.util.*;
        public class All implements dev.dormouse.check.Checker<Boolean> {
          public Optional<String> check(dev.dormouse.graph.Graph graph, List<Boolean> outputs) {
            return Optional.of("The checker found a node that says no.").filter(why -> outputs.contains(false));
          }
        }
        """);
    Outcome.ofLine(command("--connected --checker " + checker));
    assertThat(column("verdict")).containsExactly("passed");

    assertThat(Outcome.ofLine(command("--checker " + checker)).out())
        .contains("wrong")
        .doesNotContain("checker itself");
  }

  @Test
  void aRadioAlgorithmIsGradedOnItsChannel() throws IOException {
    UserCode.write(
        room.folder,
        "Boolean",
        "return node.run(node.bundled(\"radio-mis\", Boolean.class), 0);",
        "public java.util.Set<Channel> channels() { return java.util.Set.of(Channel.RADIO_CD); }");
    Outcome.ofLine(command("--problem mis --allow radio-mis"));
    assertThat(column("verdict")).as("%s", column("reason")).containsExactly("passed");
  }

  @Test
  void aProcessDoesNotOutliveAnExitForWantOfMemory() throws IOException {
    Path pid = folder.resolve("pid");
    room.add(
        "a",
        ("try { java.nio.file.Files.writeString(java.nio.file.Path.of(\"%s\"),"
                + " \"\" + new ProcessBuilder(\"sleep\", \"600\").start().pid());"
                + " } catch (Exception e) {} node.note(\"\", new long[1 << 30].length);")
            .formatted(pid),
        "",
        "");
    Outcome.ofLine(command("--problem mis"));
    assertThat(column("verdict")).containsExactly("out of memory");
    // One that has ended has no command, even before the system has cleared it away.
    assertThat(
            ProcessHandle.of(Long.parseLong(Files.readString(pid)))
                .flatMap(process -> process.info().command()))
        .isEmpty();
  }

  @Test
  void aTeachersColumnIsKept() throws IOException {
    room.add("007", "", "", "");
    Outcome.ofLine(command("--problem mis"));
    Files.writeString(
        folder.resolve("out/grades.csv"),
        "\uFEFFpoints;student;verdict\r\n9,5;7;passed\r\n3;gone;wrong\r\n;unmarked;wrong\r\n");
    room.add("late", "", "", "");
    Outcome.ofLine(command("--problem mis"));
    assertThat(column("student")).containsExactly("007", "late", "gone");
    assertThat(column("points")).containsExactly("9,5", "", "3");
  }

  @Test
  void aFolderThatIsInUseIsRefused() throws IOException {
    room.add("a", "", "", "");
    FolderLock lock = Gradebook.lock(folder.resolve("out"), notice -> {});
    try (lock) {
      Outcome second = Outcome.ofLine(command("--problem mis"));
      assertThat(second.exit()).isEqualTo(2);
      assertThat(second.err()).contains("already grading into");
    }
  }

  @Test
  void aPauseCostsAStudentNothing() throws IOException {
    // The submission stops its own JVM for longer than its time, as Ctrl-Z would.
    room.add(
        "a",
        "if (System.setProperty(\"paused\", \"\") == null) { try { long jvm ="
            + " ProcessHandle.current().pid(); new ProcessBuilder(\"sh\", \"-c\", \"kill -STOP $0;"
            + " sleep 14; kill -CONT $0\", \"\" + jvm).start().waitFor(); } catch (Exception e) {} }",
        "",
        "");
    Outcome.ofLine(command("--problem mis --time 12s"));
    assertThat(column("verdict")).containsExactly("passed");
  }
}
