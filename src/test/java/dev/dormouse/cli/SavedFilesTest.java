package dev.dormouse.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Outcome;
import dev.dormouse.experiment.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every file that a user writes, as editors and spreadsheets save it. */
class SavedFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"UTF-8, CRLF", "UTF-8, CR", "UTF-16LE, CRLF", "UTF-16BE, CR"})
  void everyFileIsDecodedAlike(String charset, String ending) throws IOException {
    Path out = folder.resolve("out");
    Outcome.ofLine("sweep path:n=5 --out {}", out);
    List<Path> files =
        List.of(
            Files.writeString(
                folder.resolve("main.conf"), "# mine\ninclude \"part.conf\"\ndormouse.seed = 8\n"),
            Files.writeString(
                folder.resolve("part.conf"), "# café\ndormouse.engine = sequential\n"),
            Files.copy(Path.of("conf/radios/nrf52840.conf"), folder.resolve("radio.conf")),
            Files.copy(Path.of("docs/examples/Slots.java"), folder.resolve("Slots.java")),
            out.resolve("results.csv"),
            out.resolve("sweep.json"));
    for (Path file : files) {
      Files.write(
          file,
          ("\uFEFF" + Files.readString(file).replace("\n", ending.equals("CR") ? "\r" : "\r\n"))
              .getBytes(charset));
    }
    assertThat(
            Outcome.ofLine(
                    "run path:n=5 --config {} --radio {} --algorithm {}",
                    files.get(0),
                    files.get(2),
                    files.get(3))
                .out())
        .contains("seed 8", "engine sequential", "verified");
    assertThat(Outcome.ofLine("sweep path:n=5 --out {}", out).out()).contains("3 of them resumed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--radio | radio {~  transmit-mw = 19,2~  listen-mw = 3~} |"
            + " line 2: 19,2 has a comma; write a number with a decimal point",
        "--config | ~dormouse.parameters.k = \"19,2\" | line 2:"
            + " The setting parameters.k is '19,2', but must be a number",
        "--config | ~~include \"gone.conf\" | line 3: there is no file",
        "--config | ~include file(\"gone.conf\") | line 2: there is no file gone.conf to include",
        "--config | include \"a.conf\" | line 1: the includes form a loop",
        "--config | dormouse {~seed = [~} | a.conf, line 3: "
      })
  void aMistakeGetsASentenceAndItsLine(String flag, String content, String error)
      throws IOException {
    Outcome run =
        Outcome.ofLine(
            "run path:n=2 " + flag + " {}",
            Files.writeString(folder.resolve("a.conf"), content.replace('~', '\n')));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(error);
  }

  @Test
  void aCommentInAnyCodePageDoesNoHarm() throws IOException {
    Path file =
        Files.write(
            folder.resolve("a.conf"), "# настройки\ndormouse.seed = 8".getBytes("windows-1251"));
    assertThat(Settings.defaults().with(file).seed()).isEqualTo(8);
  }
}
