package dev.dormouse.study.sweep;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.dormouse.graph.InputException;
import dev.dormouse.study.Plan;
import dev.dormouse.support.FileFaults;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Joins the folders of a sweep's shards into the folder that the whole sweep would have given.
 * Internal.
 */
public final class ShardMerge {
  private ShardMerge() {}

  /**
   * Writes the rows and the description. Nothing is written unless the shards are of one sweep, and
   * complete.
   *
   * @param check may refuse the sweep, before anything is written
   */
  public static Sweep.Outcome of(
      List<Path> folders, Path out, Consumer<Plan> check, Consumer<String> notices) {
    try {
      Map<Path, SweepIdentity> shards = new LinkedHashMap<>();
      for (Path folder : folders) {
        if (!Files.exists(folder.resolve(SweepFolder.DESCRIPTION))) {
          throw new InputException(
              folder
                  + " is not the folder of a sweep: it has no "
                  + SweepFolder.DESCRIPTION
                  + ". Name each shard's own folder, as in shards/*.");
        }
        shards.put(folder, SweepFolder.identityIn(folder).orElseThrow());
      }
      SweepIdentity whole = requireNonNull(shards.get(folders.get(0))).whole();
      shards.forEach((folder, identity) -> checkSame(folders.get(0), whole, folder, identity));
      checkAllAreThere(shards);
      checkOut(out, whole);
      check.accept(whole.plan());
      return join(shards, whole, out, notices);

    } catch (IOException e) {
      throw new InputException("Cannot merge into " + out + ": " + FileFaults.why(e) + ".", e);
    }
  }

  private static void checkSame(
      Path first, SweepIdentity whole, Path folder, SweepIdentity identity) {
    List<SweepIdentity.Difference> differences = whole.differences(identity.whole());
    if (!differences.isEmpty()) {
      throw new InputException(
          folder
              + " belongs to another sweep than "
              + first
              + ". They differ in: "
              + SweepIdentity.Difference.describe(differences)
              + ". All shards need the same command and the same files."
              + " After editing an algorithm, repeat each shard's command with --redo NAME.");
    } else if (whole.formatVersion() != SweepFolder.FORMAT_VERSION) {
      throw new InputException(folder + " is damaged, or needs a later Dormouse.");
    }
  }

  private static void checkAllAreThere(Map<Path, SweepIdentity> shards) {
    Set<Shard> present =
        shards.values().stream().map(SweepIdentity::shard).collect(Collectors.toSet());
    List<Integer> counts = present.stream().map(Shard::count).distinct().sorted().toList();
    if (counts.size() > 1) {
      throw new InputException(
          "The folders are of different splits of the sweep, into "
              + counts
              + " shards. Give those of one split.");
    }
    String missing =
        IntStream.rangeClosed(1, counts.get(0))
            .mapToObj(index -> new Shard(index, counts.get(0)))
            .filter(shard -> !present.contains(shard))
            .map(Shard::toString)
            .collect(joining(", "));
    if (!missing.isEmpty()) {
      throw new InputException(
          "These shards are missing: " + missing + ". Run them, and give their folders too.");
    }
  }

  /**
   * The folder may hold an earlier merge of the same sweep, even one of other code, since all its
   * rows are replaced.
   */
  private static void checkOut(Path out, SweepIdentity whole) throws IOException {
    if (SweepFolder.identityIn(out)
        .filter(
            earlier ->
                earlier.differences(whole).stream()
                    .anyMatch(difference -> !difference.part().equals("files")))
        .isPresent()) {
      throw new InputException(
          out + " holds a shard, or another sweep. Give a new or empty folder as --out.");
    }
  }

  private static Sweep.Outcome join(
      Map<Path, SweepIdentity> shards, SweepIdentity whole, Path out, Consumer<String> notices)
      throws IOException {
    Plan plan = whole.plan();
    try (ResultsTable results = new ResultsTable(plan)) {

      for (Path folder : shards.keySet()) {
        results.read(folder.resolve(SweepFolder.RESULTS), row -> true);
      }
      if (!results.missing(Shard.WHOLE).isEmpty()) {
        throw new InputException(
            shards.entrySet().stream()
                    .flatMap(
                        shard ->
                            unfinished(results, shard.getKey(), shard.getValue().shard()).stream())
                    .collect(joining(" "))
                + " To finish a shard, repeat the sweep command that made it.");
      }
      try (SweepFolder folder = new SweepFolder(out, notices)) {
        if (Files.exists(folder.results()) && !results.isSavedAs(folder.results())) {
          notices.accept(
              "The shards' rows replace those of the earlier merge, which are kept in "
                  + Files.move(folder.results(), folder.newSetAside())
                  + ".");
        }
        folder.describe(whole);
        results.saveAs(folder.results());
      }
      return new Sweep.Outcome(plan, results.summary(), 0);
    }
  }

  private static Optional<String> unfinished(ResultsTable results, Path folder, Shard shard) {
    return Optional.of(results.missing(shard).size())
        .filter(rows -> rows > 0)
        .map(rows -> "The shard " + shard + " in " + folder + " is missing " + rows + " rows.");
  }
}
