package dev.dormouse.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dormouse.Fixtures;
import dev.dormouse.Outcome;
import dev.dormouse.UserCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A link's value has a direction and a sense. */
class LinkSenseTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace(';', '\n').replace('`', '"'));
  }

  private static Graph load(Path file, String... settings) {
    return Fixtures.settings(
            "luby",
            1,
            Stream.of(settings).map(setting -> "input." + setting).toArray(String[]::new))
        .load(file.toString())
        .graph();
  }

  @ParameterizedTest
  @CsvSource({
    "rssi_dbm, HIGHER",
    "avgRSSI, HIGHER",
    "SNR (dB), HIGHER",
    "source_tq, HIGHER",
    "linkquality, HIGHER",
    "NLQ, HIGHER",
    "tcEdgeCost, LOWER",
    "ETX, LOWER",
    "pathloss, LOWER",
    "weight, UNKNOWN",
    "delivery_cost, UNKNOWN",
    "signal loss, UNKNOWN",
    "again, UNKNOWN"
  })
  void aNameMayGiveTheSense(String name, Sense sense) {
    assertThat(Sense.ofName(name)).isEqualTo(sense);
  }

  /** The link a-b has 1 one way and 50 back, and c-b has 1.3 both ways. */
  @ParameterizedTest
  @CsvSource({
    "cost, '', c, 1.3",
    "lqi, '', c, 1.3",
    "w, '', a, 1.0",
    "w, --better lower, c, 1.3",
    "cost, --better higher, c, 1.3"
  })
  void aLinkIsAsGoodAsItsWorseDirection(String name, String flag, String head, String value)
      throws IOException {
    Path links = file("links.csv", "source,target," + name + ";a,b,1;b,a,50;c,b,1.3;b,c,1.3;");
    Path ends = UserCode.write(folder, "Boolean", "return done(node.degree() == 1);");
    Outcome run =
        Outcome.ofLine(
            ("run {} --algorithm {} --engine sequential --vertices - --edge-value "
                    + name
                    + " "
                    + flag)
                .strip(),
            links,
            ends);
    assertThat(run.out().lines().toList().get(2))
        .startsWith("b,")
        .endsWith("," + head + "," + value + ",false,,");
    assertThat(run.err().contains("--better")).isEqualTo(flag.isEmpty());
  }

  @ParameterizedTest
  @CsvSource({"rssi, auto, -130", "rssi, lightest, -160", "w, auto, -160"})
  void theTreeKeepsTheBestLinksUnlessToldOtherwise(String name, String keep, double weight)
      throws IOException {
    Path links = file("links.csv", "source,target," + name + ";a,b,-60;b,c,-70;a,c,-90;");
    Outcome run =
        Outcome.ofLine(
            "run {} --algorithm mst --engine sequential --json --set mst.keep="
                + keep
                + " --edge-value "
                + name,
            links);
    assertThat(run.json().at("/facts/treeWeight").asDouble()).isEqualTo(weight);
  }

  @Test
  void aTreeOfRandomWeightsSaysSoBesideItsWeight() throws IOException {
    Path links = file("links.txt", "a b 2;b c 3;");
    String run = "run {} --algorithm mst --engine sequential";
    assertThat(Outcome.ofLine(run, links).out())
        .containsPattern("tree weight .*random.*--edge-value weight");
    assertThat(Outcome.ofLine(run + " --edge-value weight", links).out())
        .containsPattern("tree weight +5\n");
  }

  /**
   * Each file has a-b at 0.9 and 0.7 back, twice and in either order, and b-c at 0.9 and 0.2 back.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "m.json | source_tq | auto | {`links`:[{`source`:`a`,`target`:`b`,"
            + "`source_tq`:0.9,`target_tq`:0.7},{`source`:`b`,`target`:`a`,`source_tq`:0.7,"
            + "`target_tq`:0.9},{`source`:`b`,`target`:`c`,`source_tq`:0.9,`target_tq`:0.2}]}",
        "o.csv | 3 | auto | from,to,LQ,NLQ;a,b,0.9,0.7;b,a,0.7,0.9;b,c,0.9,0.2;",
        "o.csv | nlq | auto | from,to,LQ,NLQ;a,b,0.9,0.7;b,a,0.7,0.9;b,c,0.9,0.2;",
        "t.csv | up | down | from,to,up,down;a,b,0.9,0.7;b,a,0.7,0.9;b,c,0.9,0.2;",
        "d.dot | up | down | graph { a -- b [up=0.9,down=0.7] b -- c [up=0.9,down=0.2] }",
        "g.gml | up | down | graph [ node [ id `a` ] node [ id `b` ] node [ id `c` ] edge ["
            + " source `a` target `b` up 0.9 down 0.7 ] edge [ source `b` target `c` up 0.9 down 0.2 ] ]"
      })
  void aRowMayHaveBothDirections(String name, String there, String back, String text)
      throws IOException {
    Graph graph =
        load(file(name, text), "edge-value=" + there, "reverse-value=" + back, "min-delivery=0.5");
    assertThat(graph.edges()).isEqualTo(1);
    assertThat(graph.value(0, 0)).hasValue(0.9);
    assertThat(graph.value(1, 0)).hasValue(0.7);
  }

  /** The values of the link from a to b, and of its way back. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "t.csv | edge-value=km | 5 | 5 | from,to,km;a,b,2;a,b,8;",
        "t.csv | edge-value=km parallel=best | 2 | 2 | from,to,km;a,b,8;a,b,2;",
        "t.csv | edge-value=rssi parallel=best | -60 | -60 | from,to,rssi;a,b,-60;a,b,-80;",
        "t.csv | edge-value=km parallel=best better=higher | 8 | 8 | from,to,km;a,b,8;a,b,2;",
        "t.gr | edge-value=weight | 2 | 3 | p sp 2 3;a 1 2 8;a 1 2 2;a 2 1 3;",
        "t.gr | edge-value=weight parallel=mean | 5 | 3 | p sp 2 3;a 1 2 8;a 1 2 2;a 2 1 3;",
        "m.csv | edge-value=source_tq | 0.6 | 0.7 | source,target,source_tq,target_tq;a,b,1,0.1;b,a,0.7,0.6;a,b,0.2,1;",
        "m.csv | edge-value=source_tq | 0.9 | 0 | source,target,source_tq,target_tq;a,b,0.9,0;",
        "m.csv | edge-value=source_tq one-way=keep | 0.9 | 0.9 |"
            + " source,target,source_tq,target_tq;a,b,0,0.9;a,b,0.3,0.3;",
        "o.csv | edge-value=LQ columns=1,2 | 0.1 | 0.9 | Local IP,Remote IP,LQ,NLQ;a,b,0.9,0.1;",
        "o.csv | edge-value=NLQ columns=1,2 | 0.1 | 0.9 | Local IP,Remote IP,LQ,NLQ;a,b,0.9,0.1;",
        "o.csv | edge-value=LQ columns=1,2 | 0.9 | 0.1 | Dest. IP,Last hop IP,LQ,NLQ;a,b,0.9,0.1;",
        "o.json | edge-value=linkQuality columns=lastHopIP,destinationIP | 0.1 | 0.9 |"
            + " [{`lastHopIP`:`a`,`destinationIP`:`b`,`linkQuality`:0.9,`neighborLinkQuality`:0.1}]",
        "b.json | edge-value=tq min-delivery=0.05 | 0.08 | 0.08 |"
            + " {`batadv`:{`links`:[{`source`:`a`,`target`:`b`,`tq`:12.5}]}}",
        "t.k7 | edge-value=pdr | 0.25 | 1 | {`channels`:[11]};src,dst,"
            + "channel,pdr;a,b,11,1;b,a,11,1;a,c,11,1;a,c,11,1;a,c,11,1;a,c,11,1;",
        "t.k7 | edge-value=pdr | 1 | 1 | {`channels`:[11]};src,dst,channel,pdr;a,b,11,1;b,a,11,1;a,c,11,0;a,c,11,1;"
      })
  void eachDirectionGetsTheValueThatItsFormatMeans(
      String name, String settings, double there, double back, String text) throws IOException {
    Graph graph = load(file(name, text), settings.split(" "));
    assertThat(graph.value(0, 0)).hasValue(there);
    assertThat(graph.value(1, 0)).hasValue(back);
  }

  @Test
  void batadvsBestLinkIsItsLowestAndOneWithNoQualityIsLeftOut() throws IOException {
    Graph graph =
        load(
            file(
                "b.json",
                "{`batadv`:{`links`:[{`source`:`a`,`target`:`b`,`tq`:9},{`source`:`a`,"
                    + "`target`:`c`,`tq`:1},{`source`:`a`,`target`:`d`,`tq`:0}]}}"),
            "edge-value=tq");
    assertThat(graph.id(Graphs.bestNeighbour(graph, 0, other -> true))).isEqualTo("c");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "t.gr | --algorithms mst --edge-value weight | true | p sp 2 2;a 1 2 8;a 1 2 2;",
        "t.gr | --algorithms mst --edge-value weight | false | p sp 2 2;a 1 2 2;a 1 2 2;",
        "t.gr | --algorithms luby --edge-value weight | false | p sp 2 2;a 1 2 8;a 1 2 2;",
        "p.csv | --algorithms luby --radius 9 | true | id,lat,lon;a,0,0;b,0,0;",
        "o.csv | --algorithms luby --columns 1,2 --edge-value LQ --set links.loss=measured |"
            + " true | Local IP,Remote IP,LQ,NLQ;a,b,0.9,0.8;"
      })
  void storedRowsOfAFileThatIsNowReadDifferentlyAreCalledOutdated(
      String name, String flags, boolean outdated, String text) throws IOException {
    Path links = file(name, text);
    String sweep = "sweep {} --out {} --seeds 1 " + flags;
    assertThat(callsItsRowOutdated(sweep, links, 3)).isEqualTo(outdated);
  }

  @Test
  void thePartnerCanBeTurnedOffAndAMissingOneIsRefused() throws IOException {
    Path links = file("o.csv", "from,to,LQ,NLQ;a,b,0.9,0.2;");
    assertThat(load(links, "edge-value=LQ", "reverse-value=none", "min-value=0.5").edges())
        .isEqualTo(1);
    assertThatThrownBy(() -> load(links, "edge-value=LQ", "reverse-value=NQL"))
        .hasMessageContaining("No edge has a value NQL");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--min-value 0.5", "--min-delivery 0.5"})
  void aLinkThatWasMeasuredOneWayCanBeKept(String threshold) throws IOException {
    Path links = file("z.csv", "source,target,lqi;a,b,0.9;b,a,0.8;end,a,0.7;weak,a,0.1;");
    String inspect = "inspect {} --edge-value lqi " + threshold;
    assertThat(Outcome.ofLine(inspect, links).out()).contains("1 edge,", "--one-way keep");
    assertThat(Outcome.ofLine(inspect + " --one-way keep", links).out()).contains("2 edges");
  }

  @ParameterizedTest
  @CsvSource({
    "mst, rssi, true",
    "mst, cost, true",
    "mst, w, false",
    "luby, rssi, false",
    "luby, LQ --min-value 0, true"
  })
  void storedRowsThatWouldNowDifferAreCalledOutdated(
      String algorithm, String values, boolean outdated) throws IOException {
    Path links = file("l.csv", "source,target,rssi,cost,w,LQ,NLQ;a,b,1,1,1,1,1;b,a,2,2,2,2,2;");
    String sweep =
        "sweep {} --out {} --seeds 1 --algorithms " + algorithm + " --edge-value " + values;
    assertThat(callsItsRowOutdated(sweep, links, 2)).isEqualTo(outdated);
  }

  /** Makes a sweep of one row, gives that row an earlier revision, and resumes it. */
  private boolean callsItsRowOutdated(String sweep, Path links, int revision) throws IOException {
    Path table = folder.resolve("out/results.csv");
    Outcome.ofLine(sweep, links, table.getParent());
    List<String> lines = Files.readAllLines(table);
    Files.write(
        table, List.of(lines.get(0), lines.get(1).replace(",,,4,", ",,," + revision + ",")));
    return Outcome.ofLine(sweep, links, table.getParent()).err().contains("outdated");
  }
}
