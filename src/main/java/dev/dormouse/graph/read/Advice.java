package dev.dormouse.graph.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dormouse.graph.InputException;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.read.Reading.Refusal;
import dev.dormouse.graph.read.draft.Draft;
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

    /** The two lines that a user sees, each after a line break. The flags pick the text. */
    String text(ReadOptions options, Flags picking, boolean whole) {
      LoadedGraph input = result.finish(options.with(flags));
      return "\nTry: %s\n  %s %s vertices and %s %s%s"
          .formatted(
              picking.and(flags),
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

  Advice(Reading reading, TextInput text, Draft draft) throws IOException {
    this.reading = reading;
    format = draft.format;
    options = draft.options;
    whole = text.headIsAll();
    start = whole || format != Format.JSON ? text.head() : JsonProposals.closed(text.head());
  }

  /** The lines to add to the message of a fault. */
  String after(RuntimeException fault) throws IOException {
    List<Flags> proposals = new ArrayList<>();
    if (format.isTable() && format != Format.MATRIX) {
      proposals.addAll(Proposals.matrices(start, options));
    }
    if (fault instanceof Malformed known) {
      proposals.addAll(known.proposals());
    }
    String advice = offer(proposals);
    if (!advice.isEmpty() || startIsRead()) {
      return advice;
    }
    advice = format == Format.JSON ? forJson() : forASection();
    advice =
        advice.isEmpty() && format != Format.JSON ? offer(PatternReader.proposals(start)) : advice;
    return advice.isEmpty() ? lastResort(fault) : advice;
  }

  /** The pattern that reads the text, if that is made of pairs in brackets. */
  Optional<Flags> forPairs() throws IOException {
    return first(Flags.NONE, PatternReader.proposals(start)).map(Offer::flags);
  }

  /**
   * Where no flags are well founded, a user who knows the file can still say what its edges are.
   */
  private String lastResort(RuntimeException fault) throws IOException {
    boolean isUnclear = fault instanceof Malformed known && known.isOfLayout();
    if (!isUnclear || options.declaresLayout() || options.radius().isPresent()) {
      return "";
    }
    List<Flags> columns =
        Stream.of("1,2", "2,3", "1,3", "3,4").map(ends -> Flags.of("columns", ends)).toList();
    if (first(Flags.NONE, columns).isPresent()) {
      return "\nIf each row is an edge, --columns A,B names its two ends, by their names or numbers.";
    }
    return format == Format.POSITIONS || reading.sheet().isPresent()
        ? ""
        : "\nFrom any other text, --pattern REGEX can pick the edges; see docs/graphs.md.";
  }

  /** Each list of links is a graph of its own, so all of those are offered. */
  private String forJson() throws IOException {
    JsonProposals proposals = new JsonProposals(start, options.forText());
    StringBuilder offers = new StringBuilder();
    for (Flags list : proposals.lists()) {
      offers.append(offer(List.of(list)));
    }
    return offers + offer(proposals.fields());
  }

  /** Whether the fault lies further on than the start goes. */
  private boolean startIsRead() throws IOException {
    try {
      return !whole && read(Flags.NONE).input().graph().edges() > 0;
    } catch (Refusal refusal) {
      return false;
    }
  }

  private String forASection() throws IOException {
    if (!format.isTable() || options.pattern().isPresent() || options.picksLines()) {
      return "";
    }
    Sections sections = new Sections(start, whole, options);
    for (LineRange lines : sections.likeliest()) {
      Offer offer = first(Flags.NONE, List.of(Flags.of("lines", lines.toString()))).orElse(null);
      if (offer != null
          && sections.holdsAll(lines, offer.result.input().graph(), offer.result.ends())) {
        return offer.text(options, reading.picking(), whole);
      }
    }
    return "";
  }

  private String offer(List<Flags> proposals) throws IOException {
    return first(Flags.NONE, proposals)
        .map(offer -> offer.text(options, reading.picking(), whole))
        .orElse("");
  }

  /** If a proposal gives another refusal, what that proposes is tried with it. */
  private Optional<Offer> first(Flags given, List<Flags> proposals) throws IOException {
    for (Flags proposal : proposals) {
      if (!Collections.disjoint(proposal.values().keySet(), options.with(given).flags().keySet())) {
        continue;
      }
      Flags flags = given.and(proposal);
      Optional<Offer> offer = Optional.empty();
      try {
        offer = Optional.of(new Offer(flags, read(flags))).filter(tried -> tried.works(options));
      } catch (Refusal refusal) {
        if (refusal.getCause() instanceof Malformed fault) {
          offer = first(flags, fault.proposals());
        }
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
