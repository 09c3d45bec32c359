package dev.dormouse.report.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.dormouse.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a trace says of lost messages and of notes, on every engine. */
class TraceFileTest {
  private static final String EARLY_HUB =
      """
      import dev.dormouse.model.*;
      public class Hub implements Algorithm<Boolean> {
        record Here() implements Message {}
        public Step<Boolean> start(Node node) {
          node.note("state", "new");
          node.note("degree", node.degree());
          node.note("state", "");
          System.out.println("only for the page");
          return Step.awakeAt(node.degree() == 1 ? 9 : 5).sendAll(new Here()).thenDone(node.degree() > 1);
        }
      }
      """;

  @TempDir Path folder;

  private List<JsonNode> trace(String run, Path... files) throws IOException {
    Path trace = folder.resolve("trace.jsonl");
    Outcome.ofLine("run " + run + " --trace " + trace, files);
    try (MappingIterator<JsonNode> lines =
        new ObjectMapper().readerFor(JsonNode.class).readValues(trace.toFile())) {
      return lines.readAll();
    }
  }

  private static Stream<JsonNode> ofKind(List<JsonNode> events, String kind) {
    return events.stream().filter(event -> event.get("event").asText().equals(kind));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sequential", "actors"})
  void aLossSaysWhyAndATextHasAFieldOfItsOwn(String engine) throws IOException {
    List<JsonNode> events =
        trace(
            "path:n=3 --algorithm {} --engine " + engine,
            Files.writeString(folder.resolve("Hub.java"), EARLY_HUB));
    assertThat(
            ofKind(events, "lose")
                .map(event -> event.get("round") + " " + event.get("why").asText()))
        .containsExactly("5 asleep", "5 asleep", "9 finished", "9 finished");
    assertThat(
            ofKind(events, "note")
                .filter(event -> event.get("vertex").asInt() == 1)
                .map(event -> event.get("text") + " " + event.get("value")))
        .containsExactly("\"new\" null", "null 2", "\"\" null");
  }

  @Test
  void aMessageIsLostToACrashOnlyFromTheRoundOfThatCrash() throws IOException {
    List<JsonNode> events = trace("gnp:n=60,degree=6 --algorithm vt-mis --set faults.crashes=0.3");
    Map<JsonNode, Long> crashes =
        ofKind(events, "crash")
            .collect(
                Collectors.toMap(
                    event -> event.get("vertex"), event -> event.get("round").asLong()));
    assertThat(ofKind(events, "lose").toList())
        .anyMatch(event -> event.get("why").asText().equals("crashed"))
        .allMatch(
            event ->
                event.get("why").asText().equals("crashed")
                    == (event.get("round").asLong()
                        >= crashes.getOrDefault(event.get("vertex"), Long.MAX_VALUE)));
  }
}
