package dev.dormouse.graph.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.Shape;
import dev.dormouse.graph.read.Writings.Way;
import dev.dormouse.graph.read.Writings.Written;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random graphs, written in every way and then also damaged. */
class FieldFilesTest {
  @net.jqwik.api.Tag("thorough")
  @net.jqwik.api.Tag("slow")
  @Property(seed = "7", tries = 2000)
  void aGraphComesBackHoweverItIsWritten(@ForAll Way way, @ForAll long seed) throws IOException {
    Written file = new Writings(seed).write(way);
    LoadedGraph read = file.read();
    assertThat(Shape.of(read.graph())).isEqualTo(file.shape());
    assertThat(read.doubts()).isEmpty();
  }

  /**
   * The test's time limit caps the time. What a read allocates caps the memory that it can hold.
   */
  @net.jqwik.api.Tag("thorough")
  @net.jqwik.api.Tag("slow")
  @Property(seed = "8", tries = 4000)
  void aDamagedFileGivesAGraphOrAClearError(@ForAll Way way, @ForAll long seed) throws IOException {
    Written file = new Writings(seed).write(way);
    Written damaged =
        new Written(
            file.name(), damage(file.bytes(), new Random(seed)), file.flags(), file.shape());
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = thread.getCurrentThreadAllocatedBytes();
    Assertions.assertTimeout(
        Duration.ofSeconds(30),
        () -> {
          try {
            Graph graph = damaged.read().graph();
            assertThat(Shape.of(graph).edges()).hasSize(graph.edges());
          } catch (InputException refusal) {
            assertThat(refusal)
                .hasMessageStartingWith(file.name())
                .message()
                .doesNotContain("Exception", "Cannot invoke");
          }
        });
    assertThat(thread.getCurrentThreadAllocatedBytes() - before).isLessThan(400 << 20);
  }

  private static byte[] damage(byte[] bytes, Random random) {
    int kind = random.nextInt(3);
    if (kind == 0) {
      return Arrays.copyOf(bytes, random.nextInt(bytes.length));
    } else if (kind == 1) {
      byte[] flipped = bytes.clone();
      random
          .ints(1 + random.nextInt(3), 0, bytes.length)
          .forEach(at -> flipped[at] ^= (byte) (1 << random.nextInt(8)));
      return flipped;
    }
    long order = random.nextLong();
    return new String(bytes, StandardCharsets.ISO_8859_1)
        .lines()
        .map(
            line -> {
              String between =
                  Stream.of("\t", ";", ",").filter(line::contains).findFirst().orElse(" ");
              List<String> cells = Arrays.asList(line.split(between, -1));
              Collections.shuffle(cells, new Random(order));
              return String.join(between, cells);
            })
        .collect(joining("\n"))
        .getBytes(StandardCharsets.ISO_8859_1);
  }

  private static LoadedGraph archive(Map<String, String> flags, String... namesAndTexts)
      throws IOException {
    Map<String, byte[]> members = new LinkedHashMap<>();
    for (int i = 0; i < namesAndTexts.length; i += 2) {
      members.put(namesAndTexts[i], namesAndTexts[i + 1].getBytes(UTF_8));
    }
    return new Written("a.zip", Writings.zip(members), flags, Shape.parse("")).read();
  }

  @Test
  void severalGraphsAreListedAndOneCanBeChosen() throws IOException {
    String[] two = {"d/a.txt", "1 2", "d/b.txt", "3 4"};
    assertThatThrownBy(() -> archive(Map.of(), two))
        .hasMessageContaining("--member with one of: d/a.txt, d/b.txt");
    assertThat(Shape.of(archive(Map.of("member", "b.txt"), two).graph()))
        .isEqualTo(Shape.parse("3~4"));
    assertThatThrownBy(() -> archive(Map.of("member", "c"), two))
        .hasMessageContaining("no one member c");
  }

  @ParameterizedTest
  @ValueSource(strings = {"word", "xl", "ppt", "docProps", "_rels", "customXml"})
  void aFoldersNameMakesNoOfficeDocument(String name) throws IOException {
    assertThat(Shape.of(archive(Map.of(), name + "/edges.txt", "1 2").graph()))
        .isEqualTo(Shape.parse("1~2"));
    assertThatThrownBy(
            () -> archive(Map.of(), "[Content_Types].xml", "<Types/>", name + "/a.xml", "<a/>"))
        .hasMessageContaining("an office document, but no .xlsx");
  }

  @Test
  void aTableOfVerticesIsPassedOverButAGraphThatNeedsAFlagIsNot() throws IOException {
    assertThat(
            archive(
                    Map.of(),
                    "nodes.csv",
                    "Id,Label\n1,a rather long name\n2,elm",
                    "edges.csv",
                    "1,2")
                .notes())
        .contains("read from the member edges.csv");
    assertThatThrownBy(
            () -> archive(Map.of(), "big.csv", "owner,pet\nann,rex\nann,tom", "classes.txt", "1 2"))
        .hasMessageContaining("--member");
  }

  @Tag("thorough")
  @ParameterizedTest
  @ValueSource(strings = {"bzip2", "xz", "zip"})
  void everyPackingKeepsTheLimit(String kind) throws IOException {
    byte[] blank = ("#" + " ".repeat(1022) + "\n").repeat(1024).getBytes(UTF_8);
    byte[] piece = Writings.pack(kind.equals("zip") ? "gz" : kind, blank);
    ByteArrayOutputStream pieces = new ByteArrayOutputStream();
    IntStream.range(0, 400).forEach(i -> pieces.writeBytes(piece));
    byte[] bomb =
        kind.equals("zip")
            ? Writings.zip(Map.of("g.gz", pieces.toByteArray()))
            : pieces.toByteArray();
    assertThatThrownBy(new Written("a", bomb, Map.of(), Shape.parse(""))::read)
        .hasMessageContaining("unpacks to more than the limit");
  }
}
