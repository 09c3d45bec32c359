package dev.dormouse.graph.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dormouse.Fixtures;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.Shape;
import dev.dormouse.graph.read.draft.Format;
import dev.dormouse.graph.read.draft.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The samples in {@code samples.txt}: as they are, as they get saved, and damaged. */
class ReadersTest {
  record Sample(String name, String settings, String expected, String content) {
    @Override
    public String toString() {
      return name + " " + settings + " " + expected;
    }

    boolean valid() {
      return !expected.startsWith("!");
    }
  }

  @TempDir Path folder;

  static List<Sample> samples() throws IOException {
    return samplesIn("samples.txt");
  }

  static List<Sample> samplesIn(String file) throws IOException {
    try (InputStream in = ReadersTest.class.getResourceAsStream(file)) {
      return Stream.of(new String(in.readAllBytes(), UTF_8).split("(?m)^=== "))
          .skip(1)
          .map(text -> text.replace("<TAB>", "\t").split("\\s*\\|\\s*|\n", 4))
          .map(parts -> new Sample(parts[0], parts[1], parts[2], parts[3]))
          .toList();
    }
  }

  static Stream<Sample> validSamples() throws IOException {
    return samples().stream().filter(Sample::valid);
  }

  private LoadedGraph read(Sample sample, byte[] content) throws IOException {
    String[] changes =
        Stream.of(sample.settings().split(" "))
            .filter(pair -> !pair.isEmpty())
            .map(pair -> "input." + pair)
            .toArray(String[]::new);
    return Fixtures.settings("luby", 1, changes)
        .load(Files.write(folder.resolve(sample.name()), content).toString());
  }

  private static LoadedGraph read(byte[] content) {
    return GraphSource.read(new ByteArrayInputStream(content), "input", ReadOptions.AUTO);
  }

  private static LoadedGraph read(String content) {
    return read(content.getBytes(UTF_8));
  }

  private static byte[] gzip(byte[] content, int times) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(content);
    }
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    for (int i = 0; i < times; i++) {
      packed.writeTo(members);
    }
    return members.toByteArray();
  }

  @ParameterizedTest
  @MethodSource("samples")
  void givesItsGraphOrItsError(Sample sample) throws IOException {
    byte[] content = sample.content().getBytes(UTF_8);
    if (sample.valid()) {
      assertThat(Shape.of(read(sample, content).graph()))
          .as("%s", sample)
          .isEqualTo(Shape.parse(sample.expected()));
    } else {
      assertThatThrownBy(() -> read(sample, content), "%s", sample)
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll(sample.name(), sample.expected().substring(2));
    }
  }

  @ParameterizedTest
  @MethodSource("validSamples")
  void givesTheSameGraphHoweverItIsSaved(Sample sample) throws IOException {
    String text = sample.content();
    List<byte[]> forms = new ArrayList<>();
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
      forms.add(("\uFEFF" + text).getBytes(charset));
    }
    forms.addAll(
        List.of(
            text.getBytes(StandardCharsets.UTF_16LE),
            text.getBytes("windows-1252"),
            gzip(text.getBytes(UTF_8), 1)));
    Stream.of(
            text.replace("\n", "\r\n"),
            text.replace("\n", "\r"),
            text.stripTrailing(),
            text + "\n\n")
        .forEach(form -> forms.add(form.getBytes(UTF_8)));
    for (byte[] form : forms) {
      assertThat(Shape.of(read(sample, form).graph()))
          .as("%s, form %s", sample, forms.indexOf(form))
          .isEqualTo(Shape.parse(sample.expected()));
    }
  }

  @net.jqwik.api.Tag("thorough")
  @net.jqwik.api.Tag("slow")
  @Property(seed = "5", tries = 20_000)
  void aDamagedFileIsReadOrRefusedCleanly(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int cuts, @ForAll boolean radius) {
    Random random = new Random(seed);
    Sample sample = VALID.get(random.nextInt(VALID.size()));
    StringBuilder text = new StringBuilder(sample.content());
    List<String> noise =
        List.of(
            "",
            "\n",
            "\"",
            " ",
            "0",
            "-1",
            "99999999999999999999",
            "#",
            "%",
            ",",
            ";",
            "\t",
            "{",
            "}",
            "[",
            "]",
            "<",
            "*",
            "\\",
            "é",
            "\0",
            "~",
            "&#0;");
    for (int i = 0; i < cuts; i++) {
      int at = random.nextInt(text.length() + 1);
      text.replace(
          at,
          at + (random.nextInt(9) == 0 ? text.length() : random.nextInt(3)),
          noise.get(random.nextInt(noise.size())));
    }
    Map<String, String> flags = new HashMap<>();
    if (random.nextInt(5) == 0) {
      flags.put("format", Format.names().get(random.nextInt(Format.names().size())));
    }
    if (radius) {
      flags.put(
          sample.settings().contains("radius") ? "radius" : "edge-value",
          sample.settings().contains("radius") ? "1" : "weight");
    }
    ReadOptions options = new ReadOptions(flags, false);
    try {
      Graph graph =
          GraphSource.read(
                  new ByteArrayInputStream(text.toString().getBytes(UTF_8)), sample.name(), options)
              .graph();
      assertThat(Shape.of(graph).edges()).hasSize(graph.edges());
    } catch (InputException refusal) {
      assertThat(refusal)
          .as("%s", text)
          .hasMessageStartingWith(sample.name())
          .message()
          .doesNotContain("Exception", "Cannot invoke");
    } catch (RuntimeException crash) {
      throw new AssertionError(text + " with " + options, crash);
    }
  }

  private static final List<Sample> VALID = loadValid();

  private static List<Sample> loadValid() {
    try {
      return validSamples().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void whatWasAssumedAndDroppedIsSaid() {
    LoadedGraph table = read("from,to,w\n1,2,9\n2,1,9\n3,3,9\n");
    assertThat(List.of(table.selfLoops(), table.repeats())).containsExactly(1L, 1L);
    assertThat(table.notes())
        .containsExactly(
            "line 1 is the header", "edges are in columns 1 and 2; the others were dropped");
    assertThat(read("digraph { a -> b }").notes()).containsExactly("direction dropped");
    assertThat(read("Bw\nBg\n").notes().get(0)).contains("more graphs than one");
  }

  @Test
  void aLegacyByteFarIntoTheFileIsStillRead() throws IOException {
    LoadedGraph input = read(("a b\n".repeat(300_000) + "b café\n").getBytes("windows-1252"));
    assertThat(input.graph().id(2)).isEqualTo("café");
    assertThat(input.notes()).anyMatch(note -> note.contains("windows-1252"));
  }

  @Test
  void anotherCodePageOrAStrayByteIsNotGuessedAt() throws IOException {
    byte[] cyrillic = "Омск Томск\n".getBytes("windows-1251");
    byte[] stray = "?a b\nb café\n".getBytes(UTF_8);
    stray[0] = (byte) 0xe9;
    assertThatThrownBy(() -> read(cyrillic)).hasMessageContaining("--encoding");
    assertThatThrownBy(() -> read(stray)).hasMessageContaining("--encoding");
    assertThat(read(new Sample("a", "encoding=windows-1251", "", ""), cyrillic).graph().id(0))
        .isEqualTo("Омск");
  }

  @Test
  void binaryDataAndBrokenArchivesAreNamed() throws IOException {
    assertThatThrownBy(() -> read("1 2\n3 \0")).hasMessageContaining("line 2: this is binary data");
    assertThatThrownBy(() -> read("PK\3\4....")).hasMessageContaining("zip archive");
    assertThatThrownBy(() -> read("")).hasMessageContaining("empty");
    byte[] packed = gzip("1 2\n".repeat(9000).getBytes(UTF_8), 1);
    assertThatThrownBy(() -> read(Arrays.copyOf(packed, packed.length - 9)))
        .hasMessageContaining("gzip data is cut off");
  }

  @Test
  @Tag("thorough")
  void eachLimitHolds() throws IOException {
    byte[] bomb = gzip("\n".repeat(1 << 20).getBytes(UTF_8), 2000);
    assertThatThrownBy(() -> read(bomb)).hasMessageContaining("unpacks to more than the limit");
    byte[] endlessLine = gzip("x".repeat(1 << 20).getBytes(UTF_8), 200);
    assertThatThrownBy(() -> read(endlessLine))
        .hasMessageContaining("line is longer than the limit");
    for (String deep :
        List.of(
            "graph {" + "{".repeat(9999),
            "graph [" + " a [".repeat(9999),
            "<graphml>" + "<a>".repeat(9999),
            "{\"a\":" + "[".repeat(9999))) {
      assertThatThrownBy(() -> read(deep))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("nesting", "200");
    }
  }

  @Test
  void xmlLoadsNoEntity() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "<node id='smuggled'/>");
    String xml =
        "<!DOCTYPE graphml [<!ENTITY e SYSTEM '"
            + other.toUri()
            + "'>]><graphml><graph>&e;</graph></graphml>";
    assertThatThrownBy(() -> read(xml)).hasMessageContaining("entities are not loaded");
  }
}
