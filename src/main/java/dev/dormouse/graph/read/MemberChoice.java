package dev.dormouse.graph.read;

import static java.util.stream.Collectors.joining;

import dev.dormouse.graph.InputException;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.read.text.Archive;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.Unpacker;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the one file in an archive, or sheet in a workbook, that is the graph. */
final class MemberChoice implements Archive.Visitor {
  /** Files that come with a graph and are none. */
  private static final Pattern ASIDE =
      Pattern.compile(
          "(?i)(.*/)?(\\..*|.*read_?me.*|(licen[cs]e|copying|notes?|notice|citation|changelog|authors|about|info|description|manifest|meta|ent)([._-].*)?"
              + "|.*\\.(md|rst|html?|pdf|docx?|png|jpe?g|svg|bib|py|m|r|sh|ipynb|md5|sha\\d+))");

  private static final Pattern NAMED_AS_GRAPH =
      Pattern.compile("(?i)(.*/)?(out\\.[^/]*|[^/]*(edge|link)[^/]*)");
  private static final Pattern TABLES = Pattern.compile("edgelist|csv|tsv|matrix|positions");
  private static final int LISTED = 20;

  /** Reads one file. */
  interface Reader {
    LoadedGraph read(InputStream content, String name) throws IOException;
  }

  private final String kind;
  private final Reader reader;
  private final Optional<String> wanted;
  private final List<String> graphs = new ArrayList<>();
  private final Map<String, RuntimeException> faults = new LinkedHashMap<>();
  private @Nullable LoadedGraph first;

  /** The kind is what the user calls them: member or sheet. */
  MemberChoice(String kind, Optional<String> wanted, Reader reader) {
    this.kind = kind;
    this.wanted = wanted;
    this.reader = reader;
  }

  @Override
  public void visit(String name, Unpacker.Layer content) throws IOException {
    if (wanted
        .map(member -> ("/" + name).endsWith("/" + member))
        .orElse(!ASIDE.matcher(name).matches())) {
      try {
        // Once there are two, the others are only listed.
        LoadedGraph read = graphs.size() < 2 ? reader.read(content.open(), name) : null;
        first = graphs.isEmpty() ? read : null;
        graphs.add(name);
      } catch (Malformed e) {
        faults.put(name, e.in(name));
      } catch (InputException e) {
        faults.put(name, new InputException(name + ": " + e.getMessage(), e));
      }
    }
  }

  /** The graph, given every member's size. */
  LoadedGraph choose(Map<String, Long> sizes) {
    if (sizes.isEmpty()) {
      throw new InputException("This workbook, tar or zip archive is damaged or empty.");
    } else if (graphs.isEmpty() && faults.size() == 1) {
      throw faults.values().iterator().next();
    } else if (first != null && outweighsTheRest(first, graphs.get(0), sizes)) {
      return Loading.changed(
          first, first.graph(), List.of("read from the " + kind + " " + graphs.get(0)));
    }
    List<String> names = graphs.size() > 1 ? graphs : List.copyOf(sizes.keySet());
    String trouble =
        graphs.size() > 1
            ? "It holds several graphs"
            : wanted
                .map(member -> "It has no one " + kind + " " + member)
                .orElse("No one " + kind + " is clearly a graph");
    throw new InputException(
        trouble
            + ". Give --member with one of: "
            + names.stream().limit(LISTED).collect(joining(", "))
            + (names.size() > LISTED ? ", and more." : "."));
  }

  /** A small table that happens to read must not stand in for a larger one that needs a flag. */
  private boolean outweighsTheRest(LoadedGraph graph, String name, Map<String, Long> sizes) {
    return faults.keySet().stream().noneMatch(NAMED_AS_GRAPH.asMatchPredicate())
        && (!TABLES.matcher(graph.format()).matches()
            || NAMED_AS_GRAPH.matcher(name).matches()
            || faults.keySet().stream()
                .allMatch(other -> sizes.getOrDefault(other, 0L) < sizes.getOrDefault(name, 0L)));
  }
}
