package dev.dormouse.graph.read.format;

import dev.dormouse.graph.InputException;
import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.draft.EdgeValues.Way;
import dev.dormouse.graph.read.draft.Format;
import dev.dormouse.graph.read.draft.ReadOptions;
import dev.dormouse.graph.read.text.Flags;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.TextInput;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Reads any text by a regular expression, each of whose matches is an edge. */
public final class PatternReader {
  /** The start of a tuple, such as {@code (1, 2} or {@code ['a', 'b'}. */
  private static final String PAIR = "[(\\[]\\W?(\\w+)\\W?, *\\W?(\\w+)\\W?[],)]";

  private static final Pattern TUPLE = Pattern.compile("[(\\[][^(\\[)\\]\n,]*+,[^(\\[)\\]\n]*");
  private static final Pattern WORD_BEFORE = Pattern.compile("\\b(\\w++)[^\\w\n)\\]]*?" + PAIR);

  private static final Pattern COMMENT = Pattern.compile("\\s*[#%].*");
  private static final Pattern PAIR_IN_COMMENT = Pattern.compile("(#|//)[^#/\n]*" + PAIR);

  private PatternReader() {}

  /**
   * The pattern for pairs, if a text is largely made of pairs, or of triples, and it takes them
   * all. Tuples after different words are about those words, as a vertex's neighbours with their
   * weights are.
   */
  public static List<Flags> proposals(String text) {
    String data = text.replaceAll("(?m)^\\s*([#%].*)?\n", "");
    List<Integer> commas =
        TUPLE
            .matcher(data)
            .results()
            .map(tuple -> StringUtils.countMatches(tuple.group(), ','))
            .toList();
    boolean areEdges =
        commas.size() > 1
            && 4L * commas.size() >= data.lines().count()
            && commas.stream().allMatch(count -> count <= 2 && count.equals(commas.get(0)))
            && !PAIR_IN_COMMENT.matcher(data).find()
            && Pattern.compile(PAIR).matcher(data).results().count() == commas.size()
            && WORD_BEFORE.matcher(data).results().map(tuple -> tuple.group(1)).distinct().count()
                <= 1;
    return areEdges ? List.of(Flags.of("pattern", PAIR)) : List.of();
  }

  /** Reads a file, one line at a time. */
  public static void read(TextInput text, String regex, Draft draft) throws IOException {
    Matcher match = compile(regex, draft.options).matcher("");
    BufferedReader lines = new BufferedReader(text);
    long number = 0;
    long passedOver = 0;
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      number++;
      if (COMMENT.matcher(line).matches() && !regex.contains(line.strip().substring(0, 1))) {
        continue;
      }
      if (addMatches(match.reset(line), number, draft) == 0 && !line.isBlank()) {
        passedOver++;
        if (passedOver == 1 && draft.ids.size() == 0) {
          draft.clues.counts.findIn(line.strip());
        }
      }
    }
    if (draft.ids.size() == 0) {
      throw new InputException("--pattern matches nothing in any one line.");
    }
    draft.note(
        "each match of --pattern is an edge; the number of lines with no match is " + passedOver);
  }

  private static int addMatches(Matcher match, long line, Draft draft) {
    int edges = 0;
    try {
      for (; match.find(); edges++) {
        String from = StringUtils.stripToEmpty(match.group(1));
        String to = StringUtils.stripToEmpty(match.group(2));
        if (from.isEmpty() || to.isEmpty()) {
          throw new Malformed(
              line, "--pattern finds no two ids in " + Malformed.quote(match.group()));
        }
        String weight = match.groupCount() > 2 ? StringUtils.stripToEmpty(match.group(3)) : "";
        draft.values.addWeighted(
            draft.ids.add(from), draft.ids.add(to), Way.UNSAID, line, () -> weight);
      }
    } catch (StackOverflowError e) {
      throw new Malformed(line, "this line is too long for a --pattern that repeats a group", e);
    }
    return edges;
  }

  private static Pattern compile(String regex, ReadOptions options) {
    if (Stream.of("columns", "names", "header", "delimiter", "radius")
            .anyMatch(options.flags()::containsKey)
        || options.format().filter(format -> format != Format.EDGELIST).isPresent()) {
      throw new InputException(
          "--pattern says by itself what the edges are. Leave out the flags for tables and formats.");
    }
    try {
      Pattern pattern = Pattern.compile(regex, Pattern.UNICODE_CHARACTER_CLASS);
      if (pattern.matcher("").groupCount() < 2) {
        throw new InputException(
            "--pattern needs a group in round brackets for each end of an edge.");
      }
      if (options.edgeValue().isPresent()
          && (pattern.matcher("").groupCount() < 3
              || !options.edgeValue().get().equalsIgnoreCase("weight"))) {
        throw new InputException(
            "Under --pattern, an edge's value is the third group, and --edge-value weight reads it.");
      }
      return pattern;
    } catch (PatternSyntaxException e) {
      throw new InputException(
          "--pattern is no regular expression in Java's syntax: %s, near character %s."
              .formatted(e.getDescription(), e.getIndex() + 1),
          e);
    }
  }
}
