package dev.dormouse.cli;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import dev.dormouse.Outcome;
import dev.dormouse.UserCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No stored row outlives the code that made it, and no damage blocks a sweep. */
class StaleRowsTest {
  @TempDir Path folder;

  private Path helper(boolean answer) throws IOException {
    Path classes = Files.createDirectories(folder.resolve("classes"));
    Path source =
        Files.writeString(
            Files.createDirectories(folder.resolve("library")).resolve("Helper.java"),
            "public class Helper { public static boolean joins() { return " + answer + "; } }");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-d", "" + classes, "" + source))
        .isZero();
    return classes;
  }

  @Test
  void aChangedHelperClassMustBeRedone() throws IOException {
    Path mine = UserCode.write(folder, "Boolean", "return done(Helper.joins());");
    Path out = folder.resolve("out");
    String sweep = "sweep path:n=1 --algorithms {} --algorithms luby --classpath {} --out {}";
    assertThat(Outcome.ofLine(sweep, mine, helper(true), out).exit()).isZero();
    assertThat(Outcome.ofLine(sweep, mine, helper(true), out).out()).contains("6 of them resumed");
    assertThat(Outcome.ofLine(sweep, mine, helper(false), out).err()).contains("--redo " + mine);
    assertThat(Outcome.ofLine(sweep + " --redo {}", mine, helper(false), out, mine).out())
        .contains("6 in all, 3 of them resumed, 3 failed");
  }

  @Test
  void aSecondMergeTakesTheShardsRowsAndSetsTheOldOnesAside() throws IOException {
    Path mine = UserCode.write(folder, "Boolean", "return done(true);");
    Path shard = folder.resolve("shard");
    Path merged = folder.resolve("merged");
    Outcome.ofLine("sweep path:n=1 --algorithms {} --out {}", mine, shard);
    Outcome.ofLine("merge {} --out {}", shard, merged);
    Outcome.ofLine("merge {} --out {}", shard, merged);
    assertThat(merged.resolve("set-aside")).doesNotExist();
    String before = Files.readString(merged.resolve("results.csv"));
    UserCode.write(folder, "Boolean", "return done(false);");
    Outcome.ofLine("sweep path:n=1 --algorithms {} --redo {} --out {}", mine, mine, shard);
    assertThat(Outcome.ofLine("merge {} --out {}", shard, merged).out()).contains("3 failed");
    assertThat(merged.resolve("set-aside/results-1.csv")).hasContent(before);
  }

  @ParameterizedTest
  @CsvSource({"0, 3", "20, 2", "1000000, 0"})
  void zeroBytesAtTheEndAreSetAside(int overwritten, int resumed) throws IOException {
    String sweep = "sweep cycle:n=9 --algorithms luby --out {}";
    Outcome.ofLine(sweep, folder);
    String summary = Files.readString(folder.resolve("summary.csv"));
    byte[] whole = Files.readAllBytes(folder.resolve("results.csv"));
    byte[] damaged =
        Arrays.copyOf(
            Arrays.copyOf(whole, Math.max(0, whole.length - overwritten)), whole.length + 4096);
    Files.write(folder.resolve("results.csv"), damaged);
    Outcome again = Outcome.ofLine(sweep, folder);
    assertThat(again.out()).contains("3 in all, " + resumed + " of them resumed");
    assertThat(again.err()).contains("zero bytes");
    assertThat(folder.resolve("set-aside/results-1.csv")).hasBinaryContent(damaged);
    assertThat(folder.resolve("summary.csv")).hasContent(summary);
  }

  @Test
  void rowsOfAnEarlierReleaseHaveNoFactsAndTheSummariesSaySo() throws IOException {
    String sweep = "sweep complete:n=4 --algorithms colouring --out {} --seeds ";
    Outcome.ofLine(sweep + "2", folder);
    Path table = folder.resolve("results.csv");
    Files.writeString(table, Files.readString(table).replaceAll("(?m)(,[^,\r\n]*){7}$", ""));
    assertThat(Outcome.ofLine(sweep + "5", folder).out())
        .contains("missing from 2 rows", "--redo colouring");
    assertThat(
            CsvReader.builder()
                .ofNamedCsvRecord(Files.readString(folder.resolve("summary.csv")))
                .stream()
                .toList())
        .singleElement()
        .extracting(row -> row.getField("awake_max_runs"), row -> row.getField("fact_colours_runs"))
        .containsExactly("5", "3");
    assertThat(folder.resolve("summary.tex")).content().contains("colouring & 3 of 5");
    assertThat(Outcome.ofLine(sweep + "5 --redo colouring", folder).out())
        .doesNotContain("missing");
  }
}
