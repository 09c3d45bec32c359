package dev.dormouse.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** The replay's space-time diagram. */
class DiagramIT extends InBrowser {
  /** Neighbours in one slot both join, and each says what it heard. */
  private static final String TALKER =
      """
      import dev.dormouse.model.*;
      public class Talker implements Algorithm<Boolean> {
        record Here() implements Message {}
        public Step<Boolean> start(Node node) {
          return Step.awakeAt(node.degree() == 1 ? 40 : 5).sendAll(new Here()).then(heard -> {
            node.note("state", "<img id=planted>");
            System.out.println(heard);
            return Step.done(node.degree() > 1);
          });
        }
      }
      """;

  private static List<WebElement> all(String selector) {
    return browser.findElements(By.cssSelector(selector));
  }

  private static List<String> contents(String selector) {
    return all(selector).stream().map(element -> element.getDomProperty("textContent")).toList();
  }

  private static String cursor() {
    return all("#diagram .cursor").get(0).getDomAttribute("data-cursor");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "grid:rows=5,columns=6 --algorithm vt-mis",
        "gnp:n=25,degree=5 --algorithm awake-mis-brisk --set links.loss=0.3 --set faults.crashes=0.2",
        "cycle:n=8 --algorithm radio-mis --set model.channel=radio-cd"
      })
  void aShortRunIsDrawnWholeWithTheFatesThatItsTraceHas(String run) throws IOException {
    Path trace = folder.resolve("trace.jsonl");
    open(run + " --trace {}", trace);
    Map<String, String> fates =
        Map.of("deliver", "delivered", "drop", "dropped", "collide", "collided");
    List<String> traced = new ArrayList<>();
    int wakes = 0;
    for (String line : Files.readAllLines(trace)) {
      JsonNode event = new ObjectMapper().readTree(line);
      wakes += event.has("procedure") ? 1 : 0;
      if (event.has("from")) {
        traced.add(
            Stream.of("round", "from", "vertex")
                    .map(field -> event.get(field).asText())
                    .collect(joining(" "))
                + " "
                + fates.getOrDefault(event.get("event").asText(), event.path("why").asText()));
      }
    }
    String drawn =
        (String)
            browser.executeScript(
                """
        return [...document.querySelectorAll('[data-fate]')]
          .map(({ dataset, parentNode }) =>
            [parentNode.dataset.round, dataset.from, dataset.to, dataset.fate].join(' '))
          .join(',')""");
    assertThat(drawn.split(",", -1)).containsExactlyInAnyOrderElementsOf(traced);
    assertThat(all("#diagram .awake")).hasSize(wakes);
  }

  @Test
  void aFailedRunOpensOnItsWitnessAndShowsWhatItNotedAndPrinted() throws IOException {
    open(
        "edges:a-b,b-c,c-d --algorithm {}",
        Files.writeString(folder.resolve("Talker.java"), TALKER));
    assertThat(text("verdict")).startsWith("Vertices b and c are adjacent");
    assertThat(text("chosen")).isEqualTo("Vertex b");
    assertThat(contents("#diagram .name.witness title")).containsExactly("b", "c");
    assertThat(contents("[data-fate=asleep]"))
        .hasSize(2)
        .allMatch(tip -> tip.endsWith("was asleep, and next woke in round 40"));
    assertThat(contents("[data-fate=finished]"))
        .hasSize(2)
        .allMatch(tip -> tip.endsWith("had finished in round 5"));
    assertThat(contents("#diagram .gap"))
        .containsExactly(
            "4 rounds in which nothing happens here", "34 rounds in which nothing happens here");
    assertThat(text("messages"))
        .contains("5 note state = <img id=planted>", "5 note printed: [port 1: Here[]]");
    press("last");
    press("previous");
    assertThat(text("notes"))
        .contains("Vertex a: printed: [no message]")
        .doesNotContain("Vertex b");
    assertThat(all("#planted")).isEmpty();
  }

  @Test
  void theKeyboardMovesTheCursorAndChoosesAVertexWhoseNeighboursAreDrawn() {
    open("path:n=60 --algorithm luby");
    browser.findElement(By.cssSelector("#choice option[value='20']")).click();
    WebElement diagram = browser.findElement(By.id("diagram"));
    diagram.sendKeys(Keys.HOME, Keys.ARROW_RIGHT, Keys.ARROW_DOWN);
    assertThat(cursor()).isEqualTo("2");
    assertThat(contents("#diagram .name title")).containsExactlyInAnyOrder("20", "21", "22");
  }

  @Test
  void aLongRunIsDrawnAroundTheCursor() {
    open(
        "path:n=3 --algorithm naive-greedy --set ids.bound=5000 --set ids.order=random --set limits.awake-rounds=none");
    assertThat(all("#diagram [data-round]")).hasSize(600);
    assertThat(all("#diagram [data-round='1']")).hasSize(1);
    String round = press("previous").replaceAll("Round ([\\d,]+) .*", "$1").replace(",", "");
    assertThat(all("#diagram [data-round='" + round + "']")).hasSize(1);
    assertThat(all("#diagram [data-round='1']")).isEmpty();
  }

  @Test
  void theControlsTheGraphAndTheDiagramFitALaptopsScreen() {
    Dimension before = browser.manage().window().getSize();
    browser.manage().window().setSize(new Dimension(1366, 768));
    open("grid:rows=5,columns=6 --config conf/lesson.conf");
    assertThat(
            (Boolean)
                browser.executeScript(
                    """
        return ['controls', 'picture', 'diagram'].map(id => document.getElementById(id).getBoundingClientRect())
          .every(box => box.height > 0 && box.bottom <= innerHeight && box.right <= innerWidth)"""))
        .isTrue();
    browser.manage().window().setSize(before);
  }

  @Test
  void theSavedDiagramHasItsKeyAndNoCursor() {
    open("path:n=4 --algorithm vt-mis");
    String saved =
        (String)
            browser.executeAsyncScript(
                "URL.createObjectURL = blob => { blob.text().then(arguments[0]); return ''; }; "
                    + "HTMLAnchorElement.prototype.click = () => {}; document.getElementById('save').click()");
    assertThat(saved)
        .startsWith("<svg xmlns=\"http://www.w3.org/2000/svg\"")
        .contains("data-fate=\"delivered\"", "<marker", "ends in the MIS")
        .doesNotContain("cursor");
  }
}
