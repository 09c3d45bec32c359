package dev.dormouse.study.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.UserCode;
import dev.dormouse.experiment.Settings;
import dev.dormouse.run.Runs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a search does once a claim is broken. */
class BrokenClaimTest {
  private static final Settings ON_PATHS =
      Settings.defaults().with("search.on", "paths").with("search.runs", "300");

  @Test
  void aPathOnWhichFewSeedsBreakItIsShrunkToTheShortest(@TempDir Path folder) throws IOException {
    Path mine =
        UserCode.write(
            folder,
            "Integer",
            """
        record Ping() implements Message {}
        boolean isUnlucky = node.degree() == 2 && node.random().nextInt(60) == 0;
        return isUnlucky ? awakeAt(1).sendAll(new Ping()).thenDone(0) : done(0);
        """);
    Settings settings = ON_PATHS.with("algorithm", mine.toString()).with("claims", "rounds <= 0");
    SearchResult result =
        Search.run(new SearchRequest(settings, List.of()), new Runs(), status -> {}, notice -> {});
    assertThat(result.counterexample().orElseThrow().vertices()).isEqualTo(3);
  }

  @Test
  void theProgressNamesItSoThatASearchThatIsCutShortStillTells() {
    Queue<String> said = new ConcurrentLinkedQueue<>();
    Settings settings = ON_PATHS.with("algorithm", "luby").with("claims", "rounds <= 1");
    Search.run(
        new SearchRequest(settings, List.of()),
        new Runs(),
        status -> said.add(status.get()),
        notice -> {});
    assertThat(said).anyMatch(status -> status.endsWith("it has broken the claim rounds <= 1"));
  }
}
