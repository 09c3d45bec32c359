package dev.dormouse.graph.read;

import static java.util.stream.Collectors.joining;

import dev.dormouse.graph.InputException;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.read.draft.ReadOptions;
import dev.dormouse.graph.read.text.Flags;
import dev.dormouse.graph.read.text.SheetText;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOSupplier;

/** Finds the one file in an archive, or sheet in a workbook, that is the graph. */
final class MemberChoice {
  /** Files that come with a graph and are none. */
  private static final Pattern ASIDE =
      Pattern.compile(
          "(?i)(.*/)?(\\..*|.*read_?me.*|(licen[cs]e|copying|notes?|notice|citation|"
              + "changelog|authors|about|info|description|manifest|meta|ent)([._-].*)?"
              + "|.*\\.(md|rst|html?|pdf|docx?|png|jpe?g|svg|bib|py|m|r|sh|ipynb|md5|sha\\d+))");

  private static final Pattern NAMED_AS_GRAPH =
      Pattern.compile("(?i)(.*/)?(out\\.[^/]*|[^/]*(edge|link)[^/]*)");
  private static final Pattern TABLES = Pattern.compile("edgelist|csv|tsv|matrix|positions");
  private static final int LISTED = 20;

  /** So many of several graphs are read, to offer them. The others are only listed. */
  private static final int TRIED = 4;

  private final String kind;
  private final String source;
  private final ReadOptions options;
  private final boolean mayBeSeveral;
  private final List<String> graphs = new ArrayList<>();
  private final List<Advice.Offer> offers = new ArrayList<>();
  private final List<String> refused = new ArrayList<>();
  private Optional<Reading.Refusal> firstRefusal = Optional.empty();

  /** The kind is what the user calls them: member or sheet. */
  MemberChoice(String kind, String source, ReadOptions options, boolean mayBeSeveral) {
    this.mayBeSeveral = mayBeSeveral;
    this.kind = kind;
    this.source = source;
    this.options = options;
  }

  /** Takes one member, or the text of a sheet. */
  void visit(String name, IOSupplier<InputStream> content, Optional<SheetText> sheet)
      throws IOException {
    boolean given = options.member().isPresent();
    if (given ? !options.picks(name) : ASIDE.matcher(name).matches()) {
      return;
    }
    Flags picking = given || !mayBeSeveral ? Flags.NONE : Flags.of("member", name);
    try {
      if (graphs.size() < TRIED) {
        Reading reading = new Reading(source, name, picking, sheet);
        offers.add(new Advice.Offer(picking, reading.read(content, options)));
      }
      graphs.add(name);
    } catch (Reading.Refusal refusal) {
      firstRefusal = firstRefusal.or(() -> Optional.of(refusal));
      refused.add(name);
    }
  }

  /** The graph, given every member's size. */
  Parsed choose(Map<String, Long> sizes) {
    if (sizes.isEmpty()) {
      throw new InputException("This workbook, tar or zip archive is damaged or empty.");
    } else if (graphs.isEmpty() && refused.size() == 1) {
      throw firstRefusal.orElseThrow().withAdvice();
    } else if (graphs.size() == 1
        && outweighsTheRest(offers.get(0).result().input(), graphs.get(0), sizes)) {
      return offers.get(0).result().noting("read from the " + kind + " " + graphs.get(0));
    }
    List<String> names = graphs.size() > 1 ? graphs : List.copyOf(sizes.keySet());
    String trouble =
        graphs.size() > 1
            ? "It holds several graphs"
            : options
                .member()
                .map(member -> "It has no one " + kind + " " + member)
                .orElse("No one " + kind + " is clearly a graph");
    throw new InputException(
        trouble
            + ". Give --member with one of: "
            + names.stream().limit(LISTED).collect(joining(", "))
            + (names.size() > LISTED ? ", and more." : ".")
            + (graphs.size() > 1 && options.member().isEmpty() ? advice() : ""));
  }

  /** Beside a member that is named as a graph, the others are likely to be about its vertices. */
  private String advice() {
    Predicate<String> named = NAMED_AS_GRAPH.asMatchPredicate();
    boolean anyNamed = Stream.concat(graphs.stream(), refused.stream()).anyMatch(named);
    return IntStream.range(0, offers.size())
        .filter(i -> !anyNamed || named.test(graphs.get(i)))
        .mapToObj(offers::get)
        .filter(offer -> offer.works(options))
        .map(offer -> offer.text(options, Flags.NONE, true))
        .collect(joining());
  }

  /** A small table that happens to read must not stand in for a larger one that needs a flag. */
  private boolean outweighsTheRest(LoadedGraph graph, String name, Map<String, Long> sizes) {
    return refused.stream().noneMatch(NAMED_AS_GRAPH.asMatchPredicate())
        && (!TABLES.matcher(graph.format()).matches()
            || NAMED_AS_GRAPH.matcher(name).matches()
            || refused.stream()
                .allMatch(other -> sizes.getOrDefault(other, 0L) < sizes.getOrDefault(name, 0L)));
  }
}
