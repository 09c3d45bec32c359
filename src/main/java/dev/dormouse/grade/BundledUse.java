package dev.dormouse.grade;

import dev.dormouse.algorithm.ldt.Block;
import dev.dormouse.algorithm.ldt.Construction;
import dev.dormouse.algorithm.ldt.Ldt;
import dev.dormouse.algorithm.ldt.Peers;
import dev.dormouse.algorithm.ldt.Ranking;
import dev.dormouse.algorithm.mis.Verdict;
import dev.dormouse.algorithm.mis.VirtualTree;
import dev.dormouse.catalog.Setup;
import dev.dormouse.catalog.Subroutines;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.InputException;
import dev.dormouse.model.Channel;
import dev.dormouse.usercode.UserAlgorithm;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Notices a bundled algorithm that a submission uses although the assignment does not allow it. */
final class BundledUse {
  private static final Pattern BUNDLED =
      Pattern.compile("dev\\.dormouse\\.(algorithm|catalog)\\..*");

  /** The building blocks of the public API, which any submission may use. */
  private static final List<Class<?>> BLOCKS =
      List.of(
          VirtualTree.class,
          Verdict.class,
          Block.class,
          Peers.class,
          Construction.class,
          Ldt.class,
          Ranking.class);

  private final List<String> allowed;
  private volatile Optional<String> refused = Optional.empty();

  BundledUse(List<String> allowed) {
    this.allowed = allowed;
  }

  /** Hears of an algorithm that a node asks for by its name, and throws unless that is allowed. */
  void askFor(String name) {
    if (!allowed.contains(name)) {
      refused = Optional.of("the bundled algorithm " + name);
      throw new InputException("The assignment does not allow it.");
    }
  }

  /** Looks for bundled classes in a submission's code. */
  void lookAt(UserAlgorithm code) {
    Setup setup =
        new Setup(Keys.CHANNEL.set(Settings.defaults(), Channel.RADIO.toString()), 2, 1, false);
    Set<String> free =
        Stream.concat(
                BLOCKS.stream(),
                allowed.stream().map(name -> Subroutines.build(name, setup).getClass()))
            .map(Class::getName)
            .collect(Collectors.toSet());
    refused =
        code.usedClasses()
            .map(name -> StringUtils.substringBefore(name, "$"))
            .filter(name -> BUNDLED.matcher(name).matches() && !free.contains(name))
            .findFirst()
            .map(name -> "the bundled class " + name);
  }

  /** The grade, if the submission has used something that is not allowed. */
  Optional<Grade> grade() {
    return refused.map(
        what ->
            Grade.failed(
                Grade.Verdict.NOT_ALLOWED,
                "It uses "
                    + what
                    + ". The assignment allows "
                    + (allowed.isEmpty()
                        ? "no bundled algorithm"
                        : "only " + String.join(", ", allowed))
                    + "."));
  }
}
