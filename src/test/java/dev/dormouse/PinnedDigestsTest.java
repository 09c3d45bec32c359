package dev.dormouse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.catalog.Catalog;
import dev.dormouse.engine.Counter;
import dev.dormouse.experiment.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** A stored result must be repeatable, so no tuning may change a digest. */
class PinnedDigestsTest {
  private static Dormouse run(String algorithm, int n) {
    return Dormouse.on("gnp:degree=8,n=" + n)
        .algorithm(algorithm)
        .set("model.channel", Fixtures.channel(algorithm))
        .set("awake-mis.batches-per-group", "2");
  }

  @ParameterizedTest
  @CsvFileSource(resources = "digests.csv")
  void theSequentialEngineGivesThePinnedDigest(String algorithm, int n, String digest) {
    assertThat(run(algorithm, n).set("engine", "sequential").run().digest()).isEqualTo(digest);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "digests.csv")
  @Tag("thorough")
  @Tag("slow")
  void actorsGiveItWithEitherDelivery(String algorithm, int n, String digest) {
    for (String delivery : List.of("direct", "bundled")) {
      assertThat(
              run(algorithm, n).set("threads", "2").set("actors.delivery", delivery).run().digest())
          .isEqualTo(digest);
    }
  }

  @Test
  void everyBundledAlgorithmHasOne() throws IOException {
    assertThat(Files.readAllLines(Path.of("src/test/resources/dev/dormouse/digests.csv")))
        .map(line -> line.split(",", 2)[0])
        .containsAll(Catalog.names());
  }

  /** The digest covers only some counters, and the default runs have no fault. */
  @ParameterizedTest
  @CsvFileSource(resources = "counters.csv", delimiter = '|')
  void everyCounterAndTheEnergyAreKeptAlsoUnderFaults(
      String algorithm, String changes, String digest, String sums, double worst, double mean) {
    Result result =
        Fixtures.run(
            algorithm,
            "gnp:n=120,degree=6",
            1,
            ("awake-mis.batches-per-group=2 " + changes).split(" "));
    assertThat(result.digest()).isEqualTo(digest);
    assertThat(Stream.of(Counter.values()).map(counter -> "" + result.execution().sum(counter)))
        .startsWith(sums.split(" "));
    assertThat(result.energy().worst().total()).isEqualTo(worst);
    assertThat(result.energy().mean().total()).isEqualTo(mean);
  }
}
