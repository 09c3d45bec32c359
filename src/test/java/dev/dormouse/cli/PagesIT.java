package dev.dormouse.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;

/** The reports in headless Chromium. */
class PagesIT extends InBrowser {
  private static String pixels() {
    return (String) browser.executeScript("return document.getElementById('picture').toDataURL()");
  }

  @Test
  void theReplayStepsThroughTheRounds() {
    open("path:n=3 --algorithm vt-mis --set ids.order=ascending");
    assertThat(text("verdict")).startsWith("verified");
    assertThat(press("first"))
        .isEqualTo("Round 1 (step 1 of 3), VT-MIS: 1 awake, 0 messages delivered, 0 lost.");
    String before = pixels();
    assertThat(press("next")).endsWith("2 awake, 1 message delivered, 0 lost.");
    assertThat(pixels()).isNotEqualTo(before);
    assertThat(press("next"))
        .endsWith("0 messages delivered, 1 lost (1 as the receiver had finished).");
    assertThat(press("previous")).startsWith("Round 2");
    assertThat(press("last")).startsWith("The result");
  }

  @Test
  void theWorstNodesProceduresAndTheTreesAreShown() {
    open("geometric:n=200,degree=12 --config conf/few-batches.conf");
    assertThat(text("charts"))
        .contains("communication", "construction", "ranking", "broadcast", "VT-MIS");
    assertThat(text("legend")).contains("a tree");
    assertThat(text("scope")).contains("real positions");
  }

  @Test
  void labelsStayText() throws IOException {
    String label = "</script><img src=x id=planted>";
    open(
        "{}",
        Files.writeString(
            folder.resolve("<b>.csv"), "source,target\n" + label + "," + label + "2\n"));
    assertThat(browser.findElements(By.cssSelector("#planted, h1 b"))).isEmpty();
    assertThat(text("charts")).contains(label);
  }

  @Test
  void aLargeRunHasChartsInASmallFile() {
    assertThat(open("gnp:n=50000,degree=10 --algorithm luby").toFile().length())
        .isLessThan(500_000);
    assertThat(browser.findElements(By.cssSelector("#charts svg"))).hasSize(2);
    assertThat(browser.findElement(By.id("controls")).isDisplayed()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "path:n=0, verified",
    "path:n=1, verified",
    "path:n=5 --set model.bits-factor=1, broke a rule"
  })
  void anEmptyOrFailedRunHasAPage(String run, String verdict) {
    open(run);
    assertThat(text("verdict")).contains(verdict);
  }

  @Test
  void aSweepHasChartsThatCanBeSaved() {
    Outcome.ofLine("sweep --algorithms luby,awake-mis --sizes 2^5..2^8 --out {}", folder);
    browser.get(folder.resolve("report.html").toUri().toString());
    assertThat(
            browser.findElements(By.cssSelector("figure:first-child .series :is(circle, .marker)")))
        .hasSize(2 * 4);
    List<WebElement> figures = browser.findElements(By.cssSelector("figure"));
    assertThat(figures).hasSizeGreaterThan(8);
    for (WebElement figure : figures.subList(0, figures.size() - 1)) {
      assertThat(figure.findElements(By.cssSelector(".series")))
          .isNotEmpty()
          .allSatisfy(
              series ->
                  assertThat(series.findElements(By.cssSelector("circle, .marker"))).hasSize(4));
    }
    assertThat(text("charts")).contains("log log n");
    assertThat(text("guides")).startsWith("Dashed");
    String saved = saved("figure button");
    assertThat(saved)
        .startsWith("<svg xmlns=\"http://www.w3.org/2000/svg\"")
        .contains("Worst awake rounds");
    browser.findElement(By.cssSelector("#toggles input")).click();
    assertThat(browser.findElements(By.cssSelector("svg .series:not([display])")))
        .extracting(series -> series.getDomAttribute("data-name"))
        .containsOnly("awake-mis");
  }

  /** The texts of a chart that overlap, leave it, or stand twice on one axis. */
  private static String badLabels() {
    return (String)
        browser.executeScript(
            """
      const bad = [];
      for (const svg of document.querySelectorAll('#charts svg')) {
        const frame = svg.getBoundingClientRect();
        const texts = [...svg.querySelectorAll('text')].map(text => [text, text.getBoundingClientRect()]);
        texts.forEach(([text, a], i) => {
          if (a.left < frame.left || a.right > frame.right || a.bottom > frame.bottom)
            bad.push('outside: ' + text.textContent);
          for (const [other, b] of texts.slice(0, i)) {
            const twice = text.closest('.axis') && text.parentNode === other.parentNode
              && text.textContent === other.textContent;
            if (twice || (a.left < b.right && b.left < a.right && a.top < b.bottom - 1 && b.top < a.bottom - 1)) {
              bad.push(text.textContent + ' and ' + other.textContent);
            }
          }
        });
      }
      return bad.join('; ');
      """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sweep gnp:degree=3 --algorithms luby,luby-pipelined --sizes 2^10..2^15 --seeds 1 --out {}",
        "sweep path --algorithms luby,sleeping-mis --sizes 2^1..2^9,1000,1001 --vary links.loss=0,0.001,0.3 --out {}",
        "compare gnp:n=60,degree=5 --report {}/report.html",
        "run gnp:n=3000,degree=8 --algorithm vt-mis --report {}/report.html"
      })
  void noLabelRepeatsOrOverlaps(String command) {
    Outcome.ofLine(command.replace("{}", folder.toString()));
    browser.get(folder.resolve("report.html").toUri().toString());
    assertThat(browser.findElements(By.cssSelector(".axis text"))).isNotEmpty();
    assertThat(badLabels()).isEmpty();
    browser.executeScript(
        "const label = document.querySelector('.axis text'); label.after(label.cloneNode(true))");
    assertThat(badLabels()).isNotEmpty();
  }

  @Test
  void aChosenVertexShowsItsTurnItsMeetingAndItsMessages() {
    open("path:n=6 --algorithm vt-mis --set ids.order=ascending");
    browser.findElement(By.cssSelector("#choice option[value='4']")).click();
    assertThat(text("turns"))
        .contains(
            "turn 5 (round 5) of 6",
            "{5; 6}",
            "Vertex 3 has turn 4",
            "would have met in turn 5 (round 5)",
            "vertex 3 had finished in round 4");
    assertThat(text("messages")).contains("6 to 5 JOINED delivered");
    assertThat(text("vertex")).contains("state=IN");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "awake-mis",
        "awake-mis-brisk",
        "awake-mis-lean",
        "colouring",
        "docs/examples/Colouring.java"
      })
  void theRoundThatIsShownForATurnIsOneInWhichAMemberIsAwake(String algorithm) {
    open("path:n=6 --algorithm " + algorithm);
    assertThat(
            (Boolean)
                browser.executeScript(
                    """
      const v = data.vertices.findIndex(vertex => /IN|true|^0$/.test(vertex.output));
      const tree = virtualTree(data.vertices[v].trees[0]);
      const step = data.steps.find(step => BigInt(step.round) === tree.round(tree.own));
      return Object.values(step.awake).flat().includes(v);
      """))
        .isTrue();
  }

  @Test
  void anLdtNamesItsStagesAndJumpsFromMergeToMerge() {
    open("grid:rows=4,columns=4 --algorithm ldt-awake");
    assertThat(press("merge")).contains("construction (phase 1, merging)");
    assertThat(press("next")).contains("swapping fragment IDs");
    assertThat(press("merge")).contains("phase 2, merging");
    assertThat(text("legend")).contains("a root");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"path:n=60", "grid:rows=4,columns=4", "grid:rows=12,columns=25", "cycle:n=30"})
  void pathsAndGridsAreDrawnWithoutACrossing(String graph) {
    open(graph + " --algorithm luby");
    assertThat(
            (Long)
                browser.executeScript(
                    """
      const near = data.vertices.map((_, v) => data.edges.filter(ends => ends.includes(v)).map(([a, b]) => a + b - v));
      const at = layOut(data.vertices, near, data.edges, 1000, 1000);
      const side = (a, b, c) =>
        Math.sign((at[b][0] - at[a][0]) * (at[c][1] - at[a][1]) - (at[b][1] - at[a][1]) * (at[c][0] - at[a][0]));
      return d3.cross(data.edges, data.edges)
        .filter(([[a, b], [c, d]]) => side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0).length;
      """))
        .isZero();
  }
}
