package dev.dormouse.study.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Manual;
import dev.dormouse.Outcome;
import dev.dormouse.UserCode;
import dev.dormouse.catalog.Catalog;
import dev.dormouse.experiment.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
    Outcome check =
        Outcome.ofLine(
            "check "
                + algorithm
                + " --strict --runs 1000"
                + Manual.assignmentOf(Path.of(algorithm)));
    assertThat(check.exit()).as(check.toString()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "leader | return repeat((int) node.network().sizeBound(), node.id(), (i,"
            + " best) -> awakeAt(i + 1).sendAll(new Ids(best, 0, 0)).then(in ->"
            + " done(in.stream().map(Ids::a).reduce(best, Math::max)))).map(best -> best == node.id());",
        "mis | return awakeAt(1).sendAll(new Ids(node.id(), node.id(),"
            + " node.id())).then(in -> decide(node, in, node.id()));",
        "mis | long own = node.random().nextLong(node.network().randomRange())"
            + " * node.network().idBound() + node.id();"
            + " return awakeAt(1).sendAll(new Ids(own, 0, 0)).then(in -> decide(node, in, own));"
      })
  void rightCodeThatLeansOnItsBoundsPasses(String problem, String body, @TempDir Path folder)
      throws IOException {
    Path mine =
        UserCode.write(
            folder,
            "Boolean",
            body,
            "record Ids(long a, long b, long c) implements Message {} public boolean needsIds() { return true; }",
            "Step<Boolean> decide(Node node, Inbox<Ids> turns, long own) { long next = "
                + "turns.stream().mapToLong(Ids::a).filter(turn -> turn >= node.round()).min().orElse(own);",
            "return next >= own ? awakeAt(own + 1).sendAll(new Ping()).thenDone(true) :"
                + " awakeAt(next + 1).listen(Ping.class).then(in ->"
                + " in.isEmpty() ? decide(node, turns, own) : done(false)); }");
    Outcome check =
        Outcome.ofLine(
            "check {} --strict --runs "
                + (problem.equals("mis") ? 2000 : 200)
                + " --problem "
                + problem,
            mine);
    assertThat(check.exit()).as(check.toString()).isZero();
    assertThat(check.out()).contains("some of those cases with IDs up to 3,000,000,000");
  }
}
