package dev.dormouse.engine.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Fixtures;
import dev.dormouse.catalog.Catalog;
import dev.dormouse.engine.Progress;
import dev.dormouse.experiment.Result;
import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class ExactnessIT {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void everyAlgorithmGivesTheDigestOfOneJvm(int workers) throws IOException {
    try (ClusterRig rig = new ClusterRig(workers)) {
      for (int i = 0; i < workers; i++) {
        rig.worker("");
      }
      for (String algorithm : Catalog.names()) {
        Result result =
            rig.runExactly(
                algorithm, "gnp:n=60,degree=5", Progress.NONE, "awake-mis.batches-per-group=2");
        assertThat(result.cluster())
            .containsEntry("workers", (long) workers)
            .containsEntry("attempts", 1L);
        assertThat(result.cluster().get("bytesSent") > 0).isEqualTo(workers > 1);
        String[] faults = {
          "links.loss=0.2", "links.repeats=2", "faults.crashes=0.1", "awake-mis.batches-per-group=2"
        };
        assertThat(
                Fixtures.on(
                        rig.engine,
                        Fixtures.load("gnp:n=30,degree=4", 1),
                        Fixtures.settings(algorithm, 1, faults))
                    .digest())
            .isEqualTo(Fixtures.run(algorithm, "gnp:n=30,degree=4", 1, faults).digest());
        rig.runExactly(algorithm, "path:n=2", Progress.NONE);
        rig.runExactly(algorithm, "path:n=0", Progress.NONE);
      }
      Result broken =
          Fixtures.on(
              rig.engine,
              Fixtures.load("path:n=9", 1),
              Fixtures.settings("luby", 1, "model.bits-factor=1"));
      assertThat(broken.failure())
          .isPresent()
          .isEqualTo(Fixtures.run("luby", "path:n=9", 1, "model.bits-factor=1").failure());
      if (workers == 3) {
        rig.runExactly("luby", "star:n=200001", Progress.NONE);
        // Six million messages cross in round 1, where Artery holds 3,072 of at most 256 KiB.
        Result dense = rig.runExactly("luby", "complete:n=3000", Progress.NONE);
        assertThat(dense.cluster().get("bytesSent")).isGreaterThan(20_000_000);
      }
    }
  }
}
