package dev.dormouse.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dormouse.Fixtures;
import dev.dormouse.engine.sequential.SequentialEngine;
import dev.dormouse.graph.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
  @TempDir Path folder;

  private Settings read(String content) throws IOException {
    return Settings.defaults().with(Files.writeString(folder.resolve("mine.conf"), content));
  }

  @Test
  void everyDefaultHasARuleAndKeepsIt() {
    Map<String, String> defaults = Settings.defaults().asMap();
    assertThat(defaults.keySet())
        .containsExactlyElementsOf(Keys.all().stream().map(Key::name).toList());
    assertThat(Keys.all()).allMatch(key -> key.rule().accepts(defaults.get(key.name()), ""));
  }

  @Test
  void aFileChangesWhatItNames() throws IOException {
    assertThat(read("\uFEFFdormouse { seed = 7\r\n ids.bound = 1e6 }").asMap())
        .containsEntry("seed", "7")
        .containsEntry("engine", "actors");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dormouse.sead = 1 | line 1: There is no setting sead. Did you mean seed?",
        "dormouse.seed = 1.5 | must be a whole number",
        "dormouse.seed = null | seed is 'null'",
        "dormouse.seed { a = 1 } | There is no setting seed.a",
        "dormouse.model = 3 | model.bandwidth",
        "dormouse.format-version = 2 | needs a later Dormouse",
        "seed = 1 | seed is outside it",
        "dormouse { | mine.conf"
      })
  void aBadFileIsNamed(String content, String error) {
    assertThatThrownBy(() -> read(content))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(error);
  }

  @Test
  void aResultsSettingsRepeatIt() throws IOException {
    Result first = Fixtures.run("ldt-mis", "path:n=30", 5, "ids.bound=" + (1L << 60));
    Settings again = read("{ \"dormouse\": " + first.settings().toJson() + " }");
    assertThat(Fixtures.on(new SequentialEngine(), first.input(), again).digest())
        .isEqualTo(first.digest());
  }

  @Test
  void theShippedExamplesRun() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("conf"))) {
      assertThat(files.filter(file -> Files.isRegularFile(file) && !file.endsWith("jvm.options")))
          .isNotEmpty()
          .allSatisfy(
              file ->
                  assertThat(
                          Fixtures.on(
                                  new SequentialEngine(),
                                  Fixtures.load("gnp:n=30,degree=4", 1),
                                  Settings.defaults().with(file))
                              .failure())
                      .isEmpty());
    }
  }
}
