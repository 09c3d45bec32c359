package dev.dormouse.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Outcome;
import dev.dormouse.UserCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A sweep in shards, and merged, is the sweep. */
class ShardsTest {
  private static final String SWEEP =
      "sweep --algorithms luby,ldt-mis --sizes 2^3..2^6 --seeds 4 --vary ldt.component-bound=2,auto --out {}";

  @TempDir Path folder;

  private Path shard(int index, String flags) {
    Path out = folder.resolve("shard" + index);
    Outcome.ofLine(SWEEP + " --shard " + index + "/3" + flags, out);
    return out;
  }

  private static String withoutTimes(Path file) throws IOException {
    return Files.readString(file).replaceAll("[^,\n]*,(?=[0-9a-f]{32})", "");
  }

  @Test
  void anEditedAlgorithmMustBeRedoneInEveryShard() throws IOException {
    Path mine = UserCode.write(folder, "Boolean", "return done(true);");
    String sweep = "sweep path:n=1 --algorithms {} --out {} --shard ";
    Path first = folder.resolve("first");
    Path second = folder.resolve("second");
    Path merged = folder.resolve("merged");
    Outcome.ofLine(sweep + "1/2", mine, first);
    Files.writeString(mine, Files.readString(mine) + "// An edit.\n");
    Outcome.ofLine(sweep + "2/2", mine, second);
    assertThat(Outcome.ofLine("merge {} {} --out {}", first, second, merged).err())
        .contains("files (" + mine + ")", "--redo");
    Outcome.ofLine(sweep + "1/2 --redo {}", mine, first, mine);
    assertThat(Outcome.ofLine("merge {} {} --out {}", first, second, merged).exit()).isZero();
  }

  @Test
  void mergedShardsGiveEveryFileOfTheWholeSweepAndCanGrow() throws IOException {
    Path whole = folder.resolve("whole");
    Path merged = folder.resolve("merged");
    int exit = Outcome.ofLine(SWEEP, whole).exit();
    assertThat(
            Outcome.ofLine(
                    "merge {} {} {} --out {}", shard(3, ""), shard(1, ""), shard(2, ""), merged)
                .exit())
        .isEqualTo(exit);
    try (Stream<Path> files = Files.walk(whole)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertThat(withoutTimes(merged.resolve(whole.relativize(file))))
            .as("%s", file)
            .isEqualTo(withoutTimes(file));
      }
    }
    assertThat(Outcome.ofLine(SWEEP.replace("--seeds 4", "--seeds 5"), merged).out())
        .contains("80 in all, 64 of them resumed");
  }

  @Test
  void moreSeedsAddOnlyTheirOwnShareToAShard() {
    Path out = shard(1, "");
    assertThat(Outcome.ofLine(SWEEP.replace("--seeds 4", "--seeds 6") + " --shard 1/3", out).out())
        .contains("32 in all, 21 of them resumed");
  }

  @Test
  void eachShardGetsAnEqualShareOfEachAlgorithm() throws IOException {
    for (int index = 1; index <= 3; index++) {
      List<String> rows = Files.readAllLines(shard(index, "").resolve("results.csv"));
      assertThat(rows.size() - 1).isBetween(21, 22);
      assertThat(rows).filteredOn(row -> row.contains(",luby,")).hasSizeBetween(9, 12);
    }
  }

  @Test
  void missingUnfinishedAndForeignShardsAreNamedAndNothingIsWritten() throws IOException {
    Path out = folder.resolve("merged");
    Path first = shard(1, "");
    Path third = shard(3, "");
    assertThat(Outcome.ofLine("merge {} {} --out {}", first, third, out).err())
        .contains("missing: 2/3");
    Path second = shard(2, "");
    Files.write(
        second.resolve("results.csv"),
        Files.readAllLines(second.resolve("results.csv")).subList(0, 20));
    assertThat(Outcome.ofLine("merge {} {} {} --out {}", first, second, third, out).err())
        .contains("shard 2/3", "missing 3 rows");
    assertThat(
            Outcome.ofLine("merge {} {} {} --out {}", first, shard(2, " --seeds 5"), third, out)
                .err())
        .contains("another sweep", "seeds");
    assertThat(out).doesNotExist();
    assertThat(Outcome.ofLine(SWEEP + " --shard 2/3", first).err()).contains("differs in: shard");
    assertThat(Outcome.ofLine(SWEEP + " --shard 0/3", out).err()).contains("I from 1 to N");
  }
}
