package dev.dormouse.graph.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dormouse.graph.Graph;
import dev.dormouse.graph.Shape;
import dev.dormouse.graph.read.draft.ReadOptions;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cooja's links, and the deliveries that its radio media compute. */
class CoojaTest {
  private static final String RATIOS =
      "<transmitting_range>50.0</transmitting_range><success_ratio_tx>"
          + "0.9</success_ratio_tx><success_ratio_rx>0.6</success_ratio_rx>";

  /** Three motes, of which the second is 25 from the first, and the third far away. */
  private static Graph read(String medium, boolean measuredLoss, Map<String, String> flags) {
    String mote = "<mote><interface_config><x>%s</x><y>0</y></interface_config></mote>";
    String xml =
        "<simconf><simulation><radiomedium>org.contikios.cooja.radiomediums."
            + medium
            + "</radiomedium>"
            + Stream.of(0, 25, 300).map(mote::formatted).collect(joining())
            + "</simulation></simconf>";
    return GraphSource.read(
            new ByteArrayInputStream(xml.getBytes(UTF_8)),
            "a.csc",
            new ReadOptions(flags, measuredLoss))
        .graph();
  }

  private static String link(int from, int to, double ratio) {
    return "<edge><source>%s</source><dest>DGRMDestinationRadio<radio>%s</radio><ratio>%s</ratio></dest></edge>"
        .formatted(from, to, ratio);
  }

  @ParameterizedTest
  @CsvSource({"UDGM, 0.81", "UDGMConstantLoss, 0.54"})
  void theRatiosGiveDeliveriesOnlyWhereThoseAreAskedFor(String medium, double delivery) {
    assertThat(read(medium + RATIOS, false, Map.of()).weight(0, 0)).isEqualTo(25);
    assertThat(read(medium + RATIOS, true, Map.of()).weight(0, 0))
        .isCloseTo(delivery, Assertions.within(1e-12));
    assertThat(read(medium + RATIOS, false, Map.of("min-delivery", "0.6")).edges())
        .isEqualTo(delivery > 0.6 ? 1 : 0);
  }

  @Test
  void anotherMediumHasNoKnownDeliveries() {
    assertThat(read("LogisticLoss" + RATIOS, false, Map.of()).edges()).isOne();
    assertThatThrownBy(() -> read("LogisticLoss" + RATIOS, true, Map.of()))
        .hasMessageContaining("'LogisticLoss'");
  }

  @Test
  void listedLinksAreReadWithARatioForEachDirection() {
    String medium = "DirectedGraphMedium" + link(1, 3, 0.7) + link(3, 1, 0.4);
    Graph plain = read(medium, false, Map.of());
    assertThat(Shape.of(plain)).isEqualTo(Shape.parse("1~3/2"));
    assertThat(plain.weight(0, 0)).isEqualTo(300);
    Graph lossy = read(medium, true, Map.of());
    assertThat(List.of(lossy.value(0, 0).orElseThrow(), lossy.value(2, 0).orElseThrow()))
        .containsExactly(0.7, 0.4);
    assertThat(Shape.of(read(medium, false, Map.of("radius", "30"))))
        .isEqualTo(Shape.parse("1~2/3"));
  }

  @Test
  void theLossFollowsTheFilesOwnRangeWhateverTheRadius() {
    assertThat(read("UDGM" + RATIOS, true, Map.of("radius", "25")).weight(0, 0))
        .isCloseTo(0.81, Assertions.within(1e-12));
    assertThat(Shape.of(read("UDGM" + RATIOS, true, Map.of("radius", "400"))))
        .isEqualTo(Shape.parse("1~2/3"));
  }

  @Test
  void aListedLinkThatDeliversNothingIsNoEdge() {
    String medium = "DirectedGraphMedium" + link(1, 2, 0) + link(2, 1, 0) + link(2, 3, 0.1);
    assertThat(Shape.of(read(medium, false, Map.of()))).isEqualTo(Shape.parse("1/2~3"));
  }
}
