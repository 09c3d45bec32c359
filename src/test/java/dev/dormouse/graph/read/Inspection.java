package dev.dormouse.graph.read;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dormouse.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What {@code inspect} makes of a file with some flags. */
record Inspection(Path file, String flags, Outcome outcome) {
  private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");

  static Inspection of(Path file, String flags) {
    Stream<String> words =
        WORD.matcher(flags).results().map(word -> word.group(word.group(1) == null ? 2 : 1));
    return new Inspection(
        file,
        flags,
        Outcome.of(
            Stream.concat(Stream.of("inspect", file.toString(), "--json"), words)
                .toArray(String[]::new)));
  }

  Inspection with(String more) {
    return of(file, flags + " " + more);
  }

  boolean isRefused() {
    return outcome.exit() == 2;
  }

  /** Such as 4/3, for the vertices and the edges. */
  String size() throws IOException {
    assertThat(outcome.err()).as("%s %s", file, flags).isEmpty();
    return outcome.json().at("/graph/vertices") + "/" + outcome.json().at("/graph/edges");
  }

  List<String> doubts() throws IOException {
    return outcome.json().get("graph").get("doubts").valueStream().map(JsonNode::asText).toList();
  }

  /** The flags of each line that starts with "Try:". */
  List<String> offers() {
    return outcome
        .err()
        .lines()
        .filter(line -> line.startsWith("Try: "))
        .map(line -> line.substring(5))
        .toList();
  }

  /**
   * Each offer gives the graph that it shows. A doubt's flags silence it, unless it is about a
   * bracket.
   */
  void checkItsFlagsWork() throws IOException {
    for (String offer : offers()) {
      Inspection followed = with(offer);
      assertThat(outcome.err())
          .contains(offer + "\n  That gives " + followed.size().replace("/", " vertices and "));
      assertThat(followed.doubts()).isEmpty();
    }
    assertThat(outcome.err().replaceAll("(?m)^(Try:|If each row is an edge).*", ""))
        .as("untried advice")
        .doesNotContain("--columns", "--format");
    for (String doubt : isRefused() ? List.<String>of() : doubts()) {
      if (doubt.endsWith("put it in double quotes")) {
        assertThat(with(flags.contains("--format") ? "" : "--format edgelist").doubts())
            .contains(doubt);
        continue;
      }
      Inspection settled = with(doubt.substring(doubt.lastIndexOf(" with --") + " with ".length()));
      assertThat(settled.size()).isEqualTo(size());
      assertThat(settled.doubts()).isEmpty();
    }
  }
}
