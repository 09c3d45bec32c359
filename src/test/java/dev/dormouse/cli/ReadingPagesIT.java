package dev.dormouse.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Outcome;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;

/** What a reader does with the pages, in headless Chromium. */
class ReadingPagesIT extends InBrowser {
  private static final String LESSON = "grid:rows=5,columns=6 --config conf/lesson.conf";

  private void show(String command) {
    Path page = folder.resolve("page.html");
    Outcome.ofLine(command + " --report {}", page);
    browser.get(page.toUri().toString());
  }

  private static String script(String code) {
    return String.valueOf(browser.executeScript(code));
  }

  @Test
  void aCheckboxHidesItsAlgorithmInEveryChartAndInTheSavedOne() {
    show("compare gnp:n=60,degree=5 --algorithms luby,vt-mis,awake-mis");
    List<WebElement> figures = browser.findElements(By.cssSelector("figure"));
    assertThat(figures)
        .filteredOn(figure -> figure.getText().contains("vt-mis"))
        .hasSizeGreaterThan(8);
    browser.findElement(By.xpath("//*[@id='toggles']/label[span='vt-mis']/input")).click();
    for (int i = 1; i <= figures.size(); i++) {
      assertThat(figures.get(i - 1).getText()).doesNotContain("vt-mis");
      assertThat(saved("figure:nth-child(" + i + ") button"))
          .contains("<text")
          .doesNotContain("vt-mis");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gnp:n=60,degree=5", "gnp:n=1000,degree=10", "grid:rows=9,columns=9"})
  void noNameStandsBesideAnothersDot(String graph) {
    show("compare " + graph);
    assertThat(
            script(
                """
    const points = [...document.querySelectorAll('.point')].map(point =>
      [point.dataset.name, point.querySelector('text').getBBox(), point.querySelector('circle, .marker').getBBox()]);
    return points.length + d3.cross(points, points).filter(([[, text, own], [, , dot]]) =>
      Math.hypot(own.x - dot.x, own.y - dot.y) > 3
      && dot.x < text.x + text.width + 8 && text.x - 8 < dot.x + dot.width
      && dot.y < text.y + text.height && text.y < dot.y + dot.height).map(([[name]]) => name).join();
    """))
        .matches("\\d\\d");
  }

  @Test
  void aClickChoosesItsVertexAfterTheWindowIsResized() {
    resize(1366, 768);
    open(LESSON);
    resize(1920, 1080);
    assertThat(
            script(
                """
    const canvas = document.getElementById('picture'), box = canvas.getBoundingClientRect();
    const places =
      layOut(data.vertices, neighboursIn(data.vertices, data.edges), data.edges, canvas.width, canvas.height);
    return places.filter(([x, y], v) => {
      canvas.dispatchEvent(new MouseEvent('click',
        { clientX: box.left + x * box.width / canvas.width, clientY: box.top + y * box.height / canvas.height }));
      return document.getElementById('choice').value == v;
    }).length;
    """))
        .isEqualTo("30");
  }

  @Test
  void aMeetingThatNeverHappenedIsNotStated() {
    open("path:n=6 --algorithm vt-mis --set ids.order=ascending");
    browser.findElement(By.cssSelector("#choice option[value='1']")).click();
    browser.findElement(By.cssSelector(".neighbour option:last-child")).click();
    assertThat(text("turns"))
        .contains("would have met in turn 3 (round 3)", "vertex 1 had finished in round 2");
  }

  @Test
  void theChosenVertexIsInSightOnASmallScreen() {
    resize(1366, 768);
    open(LESSON);
    assertThat(
            script(
                "return ['.meeting', '#messages tr:nth-child(3)'].every(part =>"
                    + " document.querySelector(part).getBoundingClientRect().bottom <="
                    + " document.getElementById('stage').getBoundingClientRect().bottom &&"
                    + " document.getElementById('stage').getBoundingClientRect().bottom <= innerHeight)"))
        .isEqualTo("true");
  }

  @Test
  void aStepPausesPlayAndTheEndBringsTheDiagramAlong() {
    open(LESSON);
    assertThat(saved("#save")).contains("awake for communication", "awake for VT-MIS");
    for (String button : List.of("previous", "merge")) {
      press("play");
      press(button);
      assertThat(text("play")).isEqualTo("Play");
    }
    press("first");
    press("last");
    assertThat(
            script(
                "const cursor = document.querySelector('.cursor').getBoundingClientRect(),"
                    + " box = document.getElementById('diagram').getBoundingClientRect();"
                    + " return box.left < cursor.left && cursor.right < box.right"))
        .isEqualTo("true");
  }

  @Test
  void aLifesPageShowsItsWholeTableAndKeepsItsNode() {
    resize(1366, 768);
    show("lifetime grid:rows=3,columns=4 --gateway 5 --every 5d --set links.loss=0.01");
    assertThat(
            script(
                "const holder = document.getElementById('table').parentNode;"
                    + " return holder.scrollWidth <= holder.clientWidth"))
        .isEqualTo("true");
    assertThat(text("legend")).contains("a gateway");
    browser.findElement(By.id("picture")).click();
    String node = StringUtils.substringBetween(text("status"), "Node ", " ");
    browser.findElement(By.cssSelector("#choice option:last-child")).click();
    assertThat(text("status")).startsWith("Node " + node + " ").doesNotStartWith("Node 0 ");
  }
}
