package dev.dormouse.study.sweep;

import dev.dormouse.experiment.Keys;
import dev.dormouse.graph.InputException;
import dev.dormouse.study.Plan;
import dev.dormouse.study.sweep.SweepIdentity.Difference;
import dev.dormouse.support.Spelling;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Adds the runs that are asked for now to those of the sweep that a folder already holds. */
final class SweepExtension {
  private final SweepIdentity stored;
  private final Path folder;

  SweepExtension(SweepIdentity stored, Path folder) {
    this.stored = stored;
    this.folder = folder;
  }

  /**
   * The plan that has every run of both. Refuses one whose rows could not share a table with the
   * folder's. The code of an algorithm that is redone may have changed.
   */
  Plan grow(Plan asked, Shard shard, List<String> redo) {
    refuse(
        stored.differences(SweepIdentity.of(asked, shard)).stream()
            .filter(difference -> isFixed(difference, asked))
            .toList());
    SortedMap<String, List<String>> varied = new TreeMap<>(stored.vary());
    asked.varied().forEach((key, values) -> varied.merge(key, values, SweepExtension::union));
    Plan grown =
        new Plan(
            asked.base(),
            union(stored.algorithms(), asked.algorithms()),
            union(stored.graphs(), asked.graphs()),
            union(stored.seeds(), asked.seeds()),
            varied,
            largestSizes(asked),
            union(stored.families(), asked.families()));
    checkRedo(grown, redo);
    checkFiles(grown, redo);
    return grown;
  }

  /**
   * Whether a difference is in something that may not change. The settings seed and algorithm may,
   * since they are only the defaults for the lists of seeds and algorithms.
   */
  private boolean isFixed(Difference difference, Plan asked) {
    String entry = difference.entry();
    return switch (difference.part()) {
      case "formatVersion", "shard" -> true;
      case "settings" -> !entry.equals(Keys.SEED.name()) && !entry.equals(Keys.ALGORITHM.name());
      case "vary" -> stored.vary().containsKey(entry) != asked.varied().containsKey(entry);
      default -> false;
    };
  }

  private void checkFiles(Plan grown, List<String> redo) {
    Set<String> mayChange = new HashSet<>(redo);
    if (!redo.isEmpty()) {
      mayChange.add(grown.base().text(Keys.CLASSPATH.name()));
    }
    List<Difference> changed =
        stored.differences(identityOf(grown)).stream()
            .filter(difference -> difference.part().equals("files"))
            .filter(
                file ->
                    stored.files().containsKey(file.entry()) && !mayChange.contains(owner(file)))
            .toList();
    List<String> edited =
        changed.stream()
            .map(SweepExtension::owner)
            .filter(grown.algorithms()::contains)
            .distinct()
            .toList();
    if (!edited.isEmpty()) {
      throw new InputException(
          ("%s has rows of an earlier version of %s, or of a helper class."
                  + " Add --redo %s to run them again and keep all other rows, or give another folder.")
              .formatted(folder, String.join(" and ", edited), String.join(",", edited)));
    }
    refuse(changed);
  }

  /** The file that differs, or the code whose helpers do. */
  private static String owner(Difference file) {
    return file.entry().startsWith(SweepIdentity.HELPERS_OF)
        ? file.entry().substring(SweepIdentity.HELPERS_OF.length())
        : file.entry();
  }

  private SweepIdentity identityOf(Plan grown) {
    try {
      return SweepIdentity.of(grown, stored.shard());
    } catch (InputException e) {
      throw new InputException(
          e.getMessage()
              + " The sweep in "
              + folder
              + " has rows that need it. Restore it, or give another folder.",
          e);
    }
  }

  static void checkRedo(Plan plan, List<String> redo) {
    for (String name : redo) {
      if (!plan.algorithms().contains(name)) {
        throw new InputException(
            "--redo names "
                + name
                + ", which is no algorithm of this sweep. "
                + Spelling.hint(name, plan.algorithms()));
      }
    }
  }

  private void refuse(List<Difference> differences) {
    if (!differences.isEmpty()) {
      throw new InputException(
          folder
              + " belongs to another sweep, which differs in: "
              + Difference.describe(differences)
              + ". Give another folder.");
    }
  }

  private static <T> List<T> union(List<T> stored, List<T> asked) {
    return Stream.concat(stored.stream(), asked.stream()).distinct().toList();
  }

  /** A limit never falls below a size that the folder has planned. */
  private Map<String, Long> largestSizes(Plan asked) {
    Map<String, Long> limits = new TreeMap<>(asked.largestSize());
    long largest = stored.graphs().stream().mapToLong(stored.plan()::sizeOf).max().orElse(0);
    for (String algorithm : stored.algorithms()) {
      long before = stored.largestSize().getOrDefault(algorithm, Long.MAX_VALUE);
      if (limits.containsKey(algorithm)) {
        limits.merge(algorithm, Math.min(before, largest), Math::max);
      } else if (before < Long.MAX_VALUE && !asked.algorithms().contains(algorithm)) {
        limits.put(algorithm, before);
      }
    }
    return limits;
  }
}
