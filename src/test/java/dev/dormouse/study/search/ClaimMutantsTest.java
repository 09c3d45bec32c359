package dev.dormouse.study.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dormouse.Manual;
import dev.dormouse.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Bugs about IDs, bounds, overflow, orientation and cost, planted in the examples. */
@Tag("thorough")
class ClaimMutantsTest {
  private static final String RING = "ring/ColeVishkin.java";
  private static final String TREE = "tree/Wave.java";
  private static final String SLOTS = "Slots.java";

  @TempDir Path folder;

  static Stream<Arguments> mutants() {
    return Stream.of(
        arguments(
            RING, "node.id() - 1,", "Math.min(node.id() - 1, 1023),", "", "wrong", "ids.bound="),
        arguments(
            RING,
            "node.id() - 1,",
            "Math.toIntExact(node.id() - 1),",
            "",
            "wrong",
            "ids.bound=3000000000"),
        arguments(
            RING,
            "node.network().idBound())",
            "(int) node.network().idBound())",
            "",
            "wrong",
            "ids.bound=3000000000"),
        arguments(
            RING,
            "node.network().idBound())",
            "Math.min(256, node.network().idBound()))",
            "",
            "wrong",
            ""),
        arguments(RING, "colours <= 6", "colours <= 8", "", "wrong", ""),
        arguments(
            RING, ".send(1, ", ".send(0, ", "", "wrong", "edges:a-b,b-c,c-d,d-e,e-f,a-g,f-g "),
        arguments(
            RING,
            "",
            "",
            " --set ports.order=random",
            "wrong",
            "edges:a-b,b-c,c-d,d-e,e-f,a-g,f-g "),
        arguments(
            RING,
            "2L * Network.ceilLog2(colours))",
            "Math.max(colours / 2, 2L * Network.ceilLog2(colours)))",
            "",
            "over budget",
            ""),
        arguments(
            RING,
            "Step.repeat(3, six, (i, colour) -> vacate(node, colour, 5 - i))",
            "Step.repeat(node.network().idBound() > 1 << 30 ? 9 : 3, six, (i, colour) -> vacate(node, colour, 5 - i))",
            "",
            "over budget",
            "ids.bound=3000000000"),
        arguments(TREE, "heard.ports().get(0)", "0", "", "wrong", ""),
        arguments(
            TREE,
            "heard.isEmpty() ?",
            "node.round() > 36 ? passOn(node, 0) : heard.isEmpty() ?",
            "",
            "wrong",
            ""),
        arguments(
            TREE, "round() + 1).sendAll", "round() + 2).sendAll", "", "over budget", "edges:a "),
        arguments(
            SLOTS,
            "nextLong(node.network().randomRange())",
            "nextInt((int) node.network().randomRange())",
            "",
            "wrong",
            "model.size-bound=4000"),
        arguments(
            SLOTS,
            "sendAll(new Joined())",
            "send(node.ports().filter(port -> port < 64), new Joined())",
            "",
            "wrong",
            "star:n=66"),
        arguments(
            SLOTS,
            "long own = 2 +",
            "long own = (node.network().sizeBound() > Short.MAX_VALUE / 2 ? -1L << 60 : 2) +",
            "",
            "wrong",
            "n=20000"),
        arguments(SLOTS, "", "", " --claim awake_max<=4*log2(n)+4", "over budget", "bipartite:"));
  }

  @ParameterizedTest
  @MethodSource("mutants")
  @Tag("slow")
  void isFound(String example, String text, String bug, String flags, String verdict, String shown)
      throws IOException {
    Path right = Path.of("docs/examples", example);
    assertThat(Files.readString(right)).contains(text);
    Path mutant =
        Files.writeString(
            folder.resolve(right.getFileName()), Files.readString(right).replace(text, bug));
    JsonNode check =
        Outcome.ofLine("check {} --json --runs 5000" + Manual.assignmentOf(right) + flags, mutant)
            .json();
    assertThat(check.get("verdict").asText()).isEqualTo(verdict);
    String command = check.at("/counterexample/command").asText();
    assertThat(command).contains(shown);

    JsonNode again = Outcome.ofPrinted(command + " --engine sequential --json").json();
    assertThat(again.get("ending")).isEqualTo(check.get("ending"));
  }
}
