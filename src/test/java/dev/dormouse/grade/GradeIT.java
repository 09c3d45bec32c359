package dev.dormouse.grade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.dormouse.Outcome;
import dev.dormouse.Processes;
import dev.dormouse.graph.Formulas;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A whole class, graded by real child JVMs. */
class GradeIT {
  private static final String GRADE = "grade {} --problem mis --out {} --runs 400";

  @TempDir Path folder;

  private Path out() {
    return folder.resolve("out");
  }

  private Map<String, Map<String, String>> rows() throws IOException {
    try (CsvReader<NamedCsvRecord> records =
        CsvReader.builder().ofNamedCsvRecord(out().resolve("grades.csv"))) {
      return records.stream()
          .collect(
              Collectors.toMap(
                  row -> Formulas.unguard(row.getField("student")),
                  NamedCsvRecord::getFieldsAsMap));
    }
  }

  @Test
  @Tag("slow")
  void eachSubmissionGetsItsTrueVerdict() throws IOException {
    Classroom room = new Classroom(folder.resolve("class")).withRightOnes().withOthers();
    Outcome graded = Outcome.ofLine(GRADE + " --time 20 --memory 128m", room.folder, out());
    assertThat(graded.exit()).as(graded.toString()).isZero();
    Map<String, Map<String, String>> rows = rows();
    assertThat(rows).containsOnlyKeys(room.verdicts.keySet());
    rows.forEach(
        (student, row) -> {
          assertThat(row.get("verdict")).as("%s", row).isEqualTo(room.verdicts.get(student));
          assertThat(row.get("reason")).contains(room.reasons.get(student));
          assertThat(row.get("awake_max").isEmpty())
              .isEqualTo(!row.get("verdict").equals("passed"));
          assertThat(out().resolve(student).resolve("feedback.txt"))
              .content(UTF_8)
              .contains(row.get("verdict"))
              .doesNotContain(folder.toString(), "turn-time");
        });
    assertThat(out().resolve("grades.csv")).content().contains("'=1+1");
    assertThat(out().resolve("rare/feedback.txt"))
        .content()
        .contains("(24 vertices", "./dormouse check Slots.java");
    assertThat(out().resolve("rare/replay.html")).content().contains("both are in the set");
    assertThat(out().resolve("prints/output.txt"))
        .content()
        .contains("round 0] degree 0", "the rest is left out");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("class", "out");
    assertThat(ProcessHandle.current().descendants()).isEmpty();
  }

  @Test
  @Tag("slow")
  void onlyWhatChangedIsGradedAgain() throws IOException {
    Classroom room =
        new Classroom(folder.resolve("class"))
            .add("a", "if (node.degree() == 1) return done(true);", "wrong", "")
            .add(
                "b",
                "if (node.degree() >= 0) return node.run(new dev.dormouse.algorithm.mis.Luby(), 0);",
                "not allowed",
                "");
    assertThat(Outcome.ofLine(GRADE, room.folder, out()).out()).contains("0 of them unchanged");
    room.add("a", "", "passed", "");
    assertThat(Outcome.ofLine(GRADE, room.folder, out()).out())
        .contains("1 of them unchanged", "passed", "not allowed");
    assertThat(out().resolve("a/replay.html")).doesNotExist();
    assertThat(Outcome.ofLine(GRADE + " --allow luby", room.folder, out()).out())
        .contains("0 of them unchanged")
        .doesNotContain("not allowed");
  }

  @Test
  void theFiguresAreThoseOfCompare() throws IOException {
    Classroom room = new Classroom(folder.resolve("class")).add("a", "", "passed", "");
    Outcome.ofLine(GRADE + " path:n=30", room.folder, out());
    JsonNode compared =
        Outcome.ofLine("compare path:n=30 --json --algorithms docs/examples/Slots.java")
            .json()
            .at("/algorithms/0");
    assertThat(Double.parseDouble(rows().get("a").get("rounds")))
        .isEqualTo(compared.get("rounds").asDouble());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | Give --problem or --checker", "--problem mis nowhere.csv | no file",
            "--problem mis --allow lubby | Did you mean luby",
        "--problem mis --time soon | --time: The setting grade.time",
            "--problem mis --memory 1m | --memory: The setting grade.memory",
            "--checker Nowhere.java | no file"
      })
  void aTeachersSlipIsNotBlamedOnTheStudents(String flags, String words) throws IOException {
    Classroom room = new Classroom(folder.resolve("class")).add("a", "", "passed", "");
    Outcome refused = Outcome.ofLine(("grade {} --out {} " + flags).strip(), room.folder, out());
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains(words);
    assertThat(out()).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"TERM", "KILL"})
  @Tag("slow")
  void noChildOutlivesTheGrader(String signal) throws Exception {
    // The submission says that it is running by connecting to this test.
    try (ServerSocket running = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        Processes processes = new Processes()) {
      Classroom room =
          new Classroom(folder.resolve("class"))
              .add(
                  "a",
                  ("try (var told = new java.net.Socket(java.net.InetAddress.getLoopbackAddress(),"
                          + " %s)) { while (node.degree() >= 0) {} } catch (Exception e) {}")
                      .formatted(running.getLocalPort()),
                  "",
                  "");
      Processes.Child grader =
          processes.dormouse("grade " + room.folder + " --problem mis --time 1h --out " + out());
      try (Socket child = running.accept()) {
        grader.signal(signal);
        assertThat(child.getInputStream().read())
            .as("the child's end of the socket closes")
            .isEqualTo(-1);
      }
      grader.process.waitFor();
      assertThat(out().resolve("a")).doesNotExist();
    }
  }

  @Test
  void aCheckerThatThrowsIsPointedOutToTheTeacher() throws IOException {
    Classroom room = new Classroom(folder.resolve("class")).add("a", "", "wrong", "");
    Path checker =
        Files.writeString(
            folder.resolve("Careless.java"),
            """
            import dev.dormouse.graph.Graph;
            import dev.dormouse.check.Checker;
            import java.util.*;
            public class Careless implements Checker<Boolean> {
              public Optional<String> check(Graph graph, List<Boolean> outputs) {
                return outputs.get(1) == null ? Optional.of("No output.") : Optional.empty();
              }
            }
            """);
    assertThat(Outcome.ofLine(GRADE + " --checker {}", room.folder, out(), checker).toString())
        .contains("The checker itself failed for a.");
    assertThat(out().resolve("a/feedback.txt"))
        .content()
        .contains("graded is in Slots.java", "need the assignment's checker");
  }
}
