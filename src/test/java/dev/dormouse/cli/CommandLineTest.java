package dev.dormouse.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dormouse.Fixtures;
import dev.dormouse.Outcome;
import dev.dormouse.catalog.Catalog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
  @TempDir Path folder;

  @Test
  void byDefaultAwakeMisRunsOnActors() {
    Outcome run = Outcome.ofLine("run grid:rows=5,columns=5 --details");
    assertThat(run.exit()).isZero();
    assertThat(run.err()).isEmpty();
    assertThat(run.out())
        .contains(
            "awake-mis, with the random seed 1",
            "on the engine actors",
            "verified: independent, maximal",
            "greedy order",
            "459 awake rounds");
  }

  @Test
  void jsonHasTheFieldsThatScriptsRelyOn() throws IOException {
    JsonNode json = Outcome.ofLine("run complete:n=5 --algorithm luby --seed 3 --json").json();
    Map<String, String> expected = new LinkedHashMap<>();
    for (String pair :
        ("formatVersion=1 algorithm=luby seed=3 graph/vertices=5 graph/edges=10 graph/maxDegree=4 valid=true misSize=1"
                + " awake/max=2 awake/mean=2.0 rounds=2 messages/sent=24 messages/delivered=24"
                + " messages/lost=0 messages/bitLimit=100 settings/seed=3")
            .split(" ", -1)) {
      expected.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
    }
    expected.forEach(
        (path, value) -> assertThat(json.at("/" + path).asText()).as(path).isEqualTo(value));
    assertThat(json.get("digest").asText()).matches("[0-9a-f]{32}");
    assertThat(json.at("/messages/maxBits").asInt()).isBetween(30, 39);
    assertThat(json.get("seconds").isDouble()).isTrue();
  }

  @Test
  void verticesKeepTheIdsOfTheInput() throws IOException {
    Path graph =
        Files.writeString(
            folder.resolve("g.txt"), "# a path\nash elm\n\nelm\toak\noak oak\nelm ash\n");
    Path table = folder.resolve("v.csv");
    Outcome run =
        Outcome.ofLine(
            "run {} --algorithm vt-mis --set ids.order=ascending --vertices {}", graph, table);
    assertThat(run.out()).contains("3 vertices, 2 edges", "1 self-loops, 1 repeated");
    assertThat(Files.readAllLines(table))
        .extracting(row -> row.replaceFirst("^((?:[^,]*,){3}).*", "$1"))
        .containsExactly(
            "vertex,in_mis,awake_rounds,", "ash,true,3,", "elm,false,1,", "oak,true,1,");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "run path:n=9 --algorithm ldt-mis --set ldt.component-bound=4 | gave up",
        "run path:n=9 --algorithm luby --set model.bits-factor=1 |"
            + " Vertex 0 broke a rule in round 1: its message Priority",
        "run path:n=3 --set limits.rounds=0 | still running: 0, 1, 2."
      })
  void aFailedRunExitsWith1(String line, String error) throws IOException {
    Outcome run = Outcome.ofLine(line + " --json");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains(error);
    assertThat(run.json().get("valid").asBoolean()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "run missing.txt | There is no file missing.txt.",
        "run path:n=3 --algorithm lubby | Did you mean luby?",
        "run path:n=3 --set awake-mis.batches-per-grup=1 | Did you mean awake-mis.batches-per-group?",
        "run path:n=3 --set seed | KEY=VALUE",
        "run path:n=3 --threads 0 | threads is '0'",
        "run path:n=3 --engine fast | actors or sequential",
        "run path:n=9 --set ids.bound=3 | less than the graph's 9 vertices",
        "run path:n=3 --config nowhere.conf | nowhere.conf",
        "run path:n=3 --vertices no/folder/v.csv | there is no folder",
        "run gnp:n=10 | degree= is missing",
        "run path:n=3 --set awake-mis.id-bound=1e15 | would not fit in a message",
        "run gnp:n=-1,degree=2 | n must be from 0",
        "run gpn:n=1 | Did you mean gnp?",
        "run complete:n=1000000 | over the limit",
        "run | GRAPH",
        "walk | walk"
      })
  void badInputExitsWith2AndASentence(String line, String error) {
    Outcome run = Outcome.ofLine(line);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(error).doesNotContain("\tat ");
    assertThat(run.out()).isEmpty();
  }

  @Test
  void convertWritesAFileButNeverOverItsInput() throws IOException {
    Path csv = folder.resolve("out.csv");
    assertThat(Outcome.ofLine("convert path:n=3 {}", csv).exit()).isZero();
    assertThat(Outcome.ofLine("convert {} {}", csv, csv).err()).contains("it is the input");
    assertThat(csv).hasContent("source,target\n0,1\n1,2\n");
  }

  @Test
  void aRunCanBeWrittenForGephi() throws IOException {
    Path file = folder.resolve("out.graphml");
    Outcome.ofLine("run path:n=2 --algorithm vt-mis --set ids.order=ascending --graphml {}", file);
    assertThat(file)
        .content()
        .contains(
            "<node id=\"0\"><data key=\"in_mis\">true</data><data key=\"awake_rounds\">2</data>");
  }

  @Test
  void aRunThatCannotFitIsRefusedWithTheHeapThatItNeeds() {
    Outcome run = Outcome.ofLine("run gnp:n=5000000,degree=0");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).containsPattern("This run needs .* -?DORMOUSE_OPTS=-Xmx\\d+m");
  }

  @Test
  void compareGivesMediansAndSaysWhatItLeftOut() throws IOException {
    JsonNode json = Outcome.ofLine("compare cycle:n=3000 --seeds 3 --json --radio cc2420").json();
    assertThat(json.get("leftOut").fieldNames())
        .toIterable()
        .containsExactly("ldt-mis", "ldt-mis-round", "naive-greedy");
    JsonNode luby =
        json.get("algorithms")
            .valueStream()
            .filter(row -> row.get("algorithm").asText().equals("luby"))
            .findAny()
            .orElseThrow();
    double[] sizes =
        LongStream.of(1, 2, 3)
            .mapToDouble(seed -> Fixtures.run("luby", "cycle:n=3000", seed).misSize().orElseThrow())
            .sorted()
            .toArray();
    assertThat(luby.get("misSize").asDouble()).isEqualTo(sizes[1]);
    assertThat(luby.get("verified").asInt()).isEqualTo(3);
  }

  @Test
  void compareCountsAFailedRunAgainstItsAlgorithm() {
    Outcome run =
        Outcome.ofLine(
            "compare path:n=9 --algorithms ldt-mis,luby --seeds 2 --set ldt.component-bound=2");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).containsPattern("ldt-mis .* 0 of 2").containsPattern("luby .* 2 of 2");
  }

  @Test
  void aBadLineIsNamed() throws IOException {
    Outcome run =
        Outcome.ofLine("inspect {}", Files.writeString(folder.resolve("g.txt"), "1 2\n2 3\n4\n"));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("g.txt, line 3");
  }

  @Test
  void inspectAlgorithmsAndHelp() throws IOException {
    assertThat(
            Outcome.ofLine("inspect grid:rows=3,columns=4 --json").json().get("graph").toString())
        .isEqualTo("{\"vertices\":12,\"edges\":17,\"maxDegree\":4,\"doubts\":[]}");
    assertThat(Outcome.of("algorithms").out()).contains(Catalog.names());
    assertThat(Outcome.of("run", "--help").out()).contains("--algorithm");
  }
}
