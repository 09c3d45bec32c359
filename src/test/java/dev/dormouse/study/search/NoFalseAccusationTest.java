package dev.dormouse.study.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Outcome;
import dev.dormouse.catalog.Catalog;
import dev.dormouse.experiment.Settings;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every bundled algorithm, and every example of the docs, passes the search. */
@Tag("thorough")
@Tag("slow")
class NoFalseAccusationTest {
  static List<String> algorithms() {
    return Stream.concat(
            Catalog.names().stream(),
            Catalog.expand(List.of("docs/examples"), Settings.defaults(), helper -> {}).stream())
        .toList();
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void passes(String algorithm) {
    Outcome check = Outcome.of("check", algorithm, "--strict", "--runs", "600");
    assertThat(check.exit()).as(check.toString()).isZero();
  }
}
