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
import dev.dormouse.ending.Kind;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.model.Channel;
import dev.dormouse.usercode.UserAlgorithm;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Finds a bundled algorithm's class in a submission, which would get round the setting {@code
 * allow}.
 */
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

  private BundledUse() {}

  /** The grade, if some code uses one that is not allowed. */
  static Optional<Grade> in(UserAlgorithm code, List<String> allowed) {
    Setup setup =
        new Setup(Keys.CHANNEL.set(Settings.defaults(), Channel.RADIO.toString()), 2, 1, false);
    Set<String> free =
        Stream.concat(
                BLOCKS.stream(),
                allowed.stream().map(name -> Subroutines.build(name, setup).getClass()))
            .map(Class::getName)
            .collect(Collectors.toSet());
    return code.words().stream()
        .map(name -> StringUtils.substringBefore(name, "$"))
        .filter(name -> BUNDLED.matcher(name).matches() && !free.contains(name))
        .findFirst()
        .map(
            name ->
                Grade.failed(
                    Kind.NOT_ALLOWED,
                    "It uses the bundled class " + name + ". " + Subroutines.rule(allowed)));
  }
}
