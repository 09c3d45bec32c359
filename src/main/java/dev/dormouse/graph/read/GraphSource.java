package dev.dormouse.graph.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dormouse.graph.Graph;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.generate.Generators;
import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.draft.Format;
import dev.dormouse.graph.read.draft.ReadOptions;
import dev.dormouse.graph.read.format.Graph6Reader;
import dev.dormouse.graph.read.text.Archive;
import dev.dormouse.graph.read.text.Flags;
import dev.dormouse.graph.read.text.LineRange;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.SheetText;
import dev.dormouse.graph.read.text.TextInput;
import dev.dormouse.graph.read.text.Unpacker;
import dev.dormouse.graph.read.text.Words;
import dev.dormouse.graph.read.text.Workbook;
import dev.dormouse.support.FileFaults;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.apache.commons.io.function.IOSupplier;

/** Turns what a user calls a graph into one: a file, {@code -} or a generator. */
public final class GraphSource {
  private GraphSource() {}

  /** Whether a source is a generator, and so depends on the seed. A file of that name wins. */
  public static boolean isGenerator(String source) {
    return Generators.looksLikeOne(source) && !new File(source).isFile();
  }

  /** Reads or generates a graph. */
  public static LoadedGraph load(String source, long seed, ReadOptions options) {
    if (isGenerator(source)) {
      return generate(source, seed, options);
    }
    return open(source, (input, name) -> read(input, name, options));
  }

  /** The graphs of a file or of standard input: each of a graph6 file, and else its one. */
  public static List<LoadedGraph> readEach(String source, ReadOptions options) {
    return open(
        source,
        (input, name) -> {
          byte[] bytes = explained(name, input::readAllBytes);
          LoadedGraph first = read(new ByteArrayInputStream(bytes), name, options);
          return first.format().matches("graph6|sparse6")
              ? explained(name, () -> eachGraph6(bytes, first, options))
              : List.of(first);
        });
  }

  private static List<LoadedGraph> eachGraph6(byte[] bytes, LoadedGraph first, ReadOptions options)
      throws IOException {
    BufferedInputStream content = new Unpacker(new ByteArrayInputStream(bytes)).open();
    if (Archive.isOne(content)) {
      throw new InputException(
          "To have all graphs of a graph6 file read, take it out of its archive.");
    }
    List<LoadedGraph> graphs = new ArrayList<>();
    Words lines =
        new Words(new TextInput(content, options.encoding(), options.lines(), note -> {}));
    Draft draft = new Draft(options);
    for (; Graph6Reader.readNext(lines, draft); draft = new Draft(options)) {
      graphs.add(draft.finish(first.source()));
    }
    return graphs.size() > 1 ? graphs : List.of(first);
  }

  private static <T> T open(String source, BiFunction<InputStream, String, T> reader) {
    if (source.equals("-")) {
      return reader.apply(System.in, "standard input");
    } else if (new File(source).isDirectory()) {
      throw new InputException(source + " is a folder, not a graph file.");
    }
    try (InputStream input = Files.newInputStream(Path.of(source))) {
      return reader.apply(input, source);
    } catch (NoSuchFileException | InvalidPathException e) {
      throw new InputException("There is no file " + source + ".", e);
    } catch (IOException e) {
      throw new InputException("Cannot read " + source + ": " + FileFaults.why(e) + ".", e);
    }
  }

  /** Builds the graph of a generator's text. */
  public static LoadedGraph generate(String text, long seed, ReadOptions options) {
    Graph graph = Generators.generate(text, seed);
    long asked = Generators.sizeOf(text);
    List<String> notes = new ArrayList<>();
    if (asked > 0 && asked != graph.vertices()) {
      notes.add(
          "n = %s was rounded to %s, which this shape can have".formatted(asked, graph.vertices()));
    }
    return Loading.finish(new LoadedGraph(graph, text, "generator", 0, 0, notes), options);
  }

  /** Reads a stream. The name is for errors, and is a hint at the format. */
  public static LoadedGraph read(InputStream input, String name, ReadOptions options) {
    return explained(name, () -> unpack(input, name, options));
  }

  /** Does some reading, whose errors then name the file. */
  private static <T> T explained(String name, IOSupplier<T> reading) {
    try {
      return reading.get();
    } catch (Reading.Refusal e) {
      throw e.withAdvice();
    } catch (Malformed | InputException | Unpacker.Broken e) {
      throw Reading.named(e, name, LineRange.ALL);
    } catch (IOException | UncheckedIOException e) {
      throw new InputException("Cannot read " + name + ": " + e.getMessage() + ".", e);
    } catch (OutOfMemoryError e) {
      long heap = Runtime.getRuntime().maxMemory() >> 20;
      throw new InputException(
          "%s does not fit in a heap of %s MiB. Set DORMOUSE_OPTS=-Xmx%sm, or more."
              .formatted(name, heap, 4 * heap),
          e);
    }
  }

  private static LoadedGraph unpack(InputStream input, String name, ReadOptions options)
      throws IOException {
    Unpacker unpacker = new Unpacker(input);
    BufferedInputStream content = unpacker.open();
    if (Archive.isOne(content)) {
      MemberChoice choice = new MemberChoice("member", name, options, true);
      Workbook workbook = new Workbook();
      Map<String, Long> sizes =
          Archive.forEach(
              unpacker,
              content,
              (member, bytes) -> {
                if (!workbook.take(member, bytes)) {
                  choice.visit(member, bytes, Optional.empty());
                }
              });
      return workbook.isOne()
          ? sheet(workbook, name, options)
          : choice.choose(sizes).finish(options);
    }
    Parsed graph =
        new Reading(name, name, Flags.NONE, Optional.empty()).read(() -> content, options);
    if (options.member().isPresent() && !graph.input().format().equals(Format.JSON.toString())) {
      throw new InputException(
          "--member is for an archive, a workbook or JSON, and this is none of them.");
    }
    return graph.finish(options);
  }

  private static LoadedGraph sheet(Workbook workbook, String name, ReadOptions options)
      throws IOException {
    List<SheetText> sheets = workbook.sheets(options.member().isPresent());
    MemberChoice choice = new MemberChoice("sheet", name, options, sheets.size() > 1);
    Map<String, Long> sizes = new LinkedHashMap<>();
    for (SheetText sheet : sheets) {
      byte[] text = sheet.csv().getBytes(UTF_8);
      sizes.put(sheet.name(), (long) text.length);
      choice.visit(sheet.name(), () -> new ByteArrayInputStream(text), Optional.of(sheet));
    }
    return choice.choose(sizes).finish(options, "xlsx");
  }
}
