package dev.dormouse.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Outcome;
import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;

/** Opens pages in headless Chromium, which must log no error and make no request. */
@Tag("browser")
abstract class InBrowser {
  static ChromeDriver browser;

  @TempDir Path folder;

  private static File onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(home -> new File(home, program))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(() -> new IllegalStateException(program + " is not on the PATH."));
  }

  @BeforeAll
  static void start() {
    ChromeOptions options = new ChromeOptions().setBinary(onPath("chromium"));
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--window-size=1280,1800");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
            options);
  }

  @AfterAll
  static void stop() {
    browser.quit();
  }

  @AfterEach
  void thereWasNoErrorAndNoRequest() {
    assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
    assertThat(
            browser.manage().logs().get("performance").getAll().stream()
                .map(LogEntry::getMessage)
                .filter(entry -> entry.contains("\"Network.requestWillBeSent\"")))
        .isNotEmpty()
        .allMatch(
            entry -> entry.matches(".*\"url\":\"(file:[^\"]*\\.html\"|data:|blob:|chrome).*"));
  }

  Path open(String run, Path... paths) {
    Path page = folder.resolve("run.html");
    Outcome.ofLine("run " + run + " --engine sequential --report " + page, paths);
    browser.get(page.toUri().toString());
    return page;
  }

  static String text(String id) {
    return browser.findElement(By.id(id)).getText();
  }

  static String press(String id) {
    browser.findElement(By.id(id)).click();
    return text("status");
  }

  /** The file that a button saves. */
  static String saved(String button) {
    return (String)
        browser.executeAsyncScript(
            "URL.createObjectURL = blob => { blob.text().then(arguments[1]); return ''; }; "
                + "HTMLAnchorElement.prototype.click = () => {}; document.querySelector(arguments[0]).click()",
            button);
  }

  static void resize(int width, int height) {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  @AfterEach
  void theWindowIsAsItWas() {
    browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
  }
}
