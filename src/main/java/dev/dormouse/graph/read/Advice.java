package dev.dormouse.graph.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.dormouse.graph.InputException;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.read.Reading.Refusal;
import dev.dormouse.graph.read.draft.Format;
import dev.dormouse.graph.read.draft.ReadOptions;
import dev.dormouse.graph.read.format.JsonProposals;
import dev.dormouse.graph.read.format.PatternReader;
import dev.dormouse.graph.read.table.Proposals;
import dev.dormouse.graph.read.table.Sections;
import dev.dormouse.graph.read.text.Flags;
import dev.dormouse.graph.read.text.LineRange;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.TextInput;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Tries flags on the start of a text that was refused, and offers the first that give a graph with
 * no doubt. This is the only way in which a flag's value is advised.
 */
final class Advice {
  /** Some flags, and what the text was read as with them. */
  record Offer(Flags flags, Parsed result) {
    /** Whether the graph has edges and no doubt, also under the thresholds and the inputs. */
    boolean works(ReadOptions options) {
      try {
        return result.looksRight() && result.finish(options.with(flags)).graph().edges() > 0;
      } catch (InputException refusal) {
        return false;
      }
    }

    /** The two lines that a user sees, each after a line break. */
    String text(ReadOptions options, boolean whole) {
      LoadedGraph input = result.finish(options.with(flags));
      return "\nTry: %s\n  %s %s vertices and %s %s%s"
          .formatted(
              flags,
              whole ? "That gives" : "On the start of the file, that gives",
              input.graph().vertices(),
              input.graph().edges(),
              input.graph().edges() == 1 ? "edge" : "edges",
              input.firstEdges().isEmpty() ? "" : ", first " + Loading.firstEdges(input));
    }
  }

  private final Reading reading;
  private final Format format;
  private final ReadOptions options;
  private final String start;
  private final boolean whole;

  Advice(Reading reading, TextInput text, Format format, ReadOptions options) throws IOException {
    this.reading = reading;
    this.format = format;
    this.options = options;
    whole = text.headIsAll();
    start = whole || format != Format.JSON ? text.head() : JsonProposals.closed(text.head());
  }

  /** The lines to add to the message of a fault. */
  String after(RuntimeException fault) throws IOException {
    List<Flags> proposals =
        new ArrayList<>(
            format.isTable() && format != Format.MATRIX
                ? Proposals.matrices(start, options)
                : List.of());
    if (fault instanceof Malformed known) {
      proposals.addAll(known.proposals());
    }
    Optional<Offer> found = first(Flags.NONE, proposals);
    if (found.isEmpty() && format != Format.JSON && !startIsRead()) {
      found = forASection();
      found = found.isPresent() ? found : first(Flags.NONE, PatternReader.proposals(start));
    }
    List<Offer> offers =
        found.isEmpty() && format == Format.JSON ? forJson() : found.stream().toList();
    if (offers.isEmpty()) {
      return lastResort(fault);
    }
    return offers.stream()
        .map(
            offer ->
                new Offer(reading.picking().and(offer.flags()), offer.result())
                    .text(options, whole))
        .collect(joining());
  }

  /**
   * Where no flags are well founded, a user who knows the file can still say what its edges are.
   */
  private String lastResort(RuntimeException fault) throws IOException {
    boolean isUnclear = fault instanceof Malformed known && known.isOfLayout();
    if (!isUnclear || options.declaresLayout() || options.radius().isPresent() || startIsRead()) {
      return "";
    }
    List<Flags> columns =
        Stream.of("1,2", "2,3", "1,3", "3,4").map(ends -> Flags.of("columns", ends)).toList();
    if (first(Flags.NONE, columns).isPresent()) {
      return "\nIf each row is an edge, --columns A,B names its two ends, by their names or numbers.";
    }
    return format == Format.POSITIONS
        ? ""
        : "\nFrom any other text, --pattern REGEX can pick the edges; see docs/graphs.md.";
  }

  /** Each list of links is a graph of its own, so all of those are offered. */
  private List<Offer> forJson() throws IOException {

    List<Offer> offers = new ArrayList<>();
    if (!startIsRead()) {
      JsonProposals proposals = new JsonProposals(start, options.forText());
      for (Flags list : proposals.lists()) {
        first(Flags.NONE, List.of(list)).ifPresent(offers::add);
      }
      first(Flags.NONE, proposals.fields()).ifPresent(offers::add);
    }
    return offers;
  }

  /** Whether the fault lies further on than the start goes. */
  private boolean startIsRead() throws IOException {
    try {
      return !whole && read(Flags.NONE).input().graph().edges() > 0;
    } catch (Refusal refusal) {
      return false;
    }
  }

  private Optional<Offer> forASection() throws IOException {
    if (options.pattern().isPresent()
        || !format.isTable()
        || !options.lines().equals(LineRange.ALL)) {
      return Optional.empty();
    }
    Sections sections = new Sections(start, whole, options);
    for (LineRange lines : sections.likeliest()) {
      Optional<Offer> offer =
          first(Flags.NONE, List.of(Flags.of("lines", lines.toString())))
              .filter(
                  found ->
                      sections.holdsAll(
                          lines, found.result().input().graph(), found.result().ends()));
      if (offer.isPresent()) {
        return offer;
      }
    }
    return Optional.empty();
  }

  /** If a proposal gives another refusal, what that proposes is tried with it. */
  private Optional<Offer> first(Flags given, List<Flags> proposals) throws IOException {
    for (Flags proposal : proposals) {
      if (!Collections.disjoint(proposal.values().keySet(), options.with(given).flags().keySet())) {
        continue;
      }
      Flags flags = given.and(proposal);
      Optional<Offer> offer;
      try {
        offer = Optional.of(new Offer(flags, read(flags))).filter(tried -> tried.works(options));
      } catch (Refusal refusal) {
        offer = first(flags, refusal.proposals());
      }
      if (offer.isPresent()) {
        return offer;
      }
    }
    return Optional.empty();
  }

  private Parsed read(Flags flags) throws IOException {
    return reading.read(
        () -> new ByteArrayInputStream(start.getBytes(UTF_8)), options.forText().with(flags));
  }
}
