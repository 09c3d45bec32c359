package dev.dormouse.graph.read.format;

import dev.dormouse.graph.read.draft.Format;
import dev.dormouse.graph.read.draft.ReadOptions;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.TextInput;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells a file's format from its start, and from its name only where that leaves a doubt. */
public final class Sniffer {
  private static final Pattern MATRIX = Pattern.compile("(?i)\\s*%+\\s*MatrixMarket\\s");
  private static final Pattern XML =
      Pattern.compile("(?i)\\s*<(\\?xml|!|(\\w+:)?(graphml|gexf|simconf|html)\\b)");
  private static final Pattern JSON = Pattern.compile("\\s*(\\{\\s*[\"}]|\\[\\s*[\\[{])");
  private static final Pattern DOT =
      Pattern.compile(
          "(?i)(strict\\s+)?(di)?graph\\b\\s*(\"[^\"]*+\"|[^\\s{\\[]*+)\\s*(//.*+\\s*|/\\*.*?\\*/\\s*)?\\{");
  private static final Pattern GML =
      Pattern.compile("(?i)(\\w++[ \t]+(\"[^\"]*+\"|[\\d.]++)\\s+){0,9}graph\\s*\\[");
  private static final Pattern PAJEK = Pattern.compile("(?i)\\*\\s*(vertices\\s+\\d|network\\b)");
  private static final Pattern PROBLEM = Pattern.compile("(?i)p\\s+[a-z]+\\s+\\d+\\s+\\d+.*");
  private static final Pattern COMMENT = Pattern.compile("\\s*+([#%].*+|//.*+|(?s:/\\*.*?\\*/))");

  private static final Pattern K7 = Pattern.compile("\\{.*}\\s*\n[^\n{]*\\bsrc\\b.*\\bdst\\b");
  private static final Pattern TOSSIM =
      Pattern.compile("(gain\\s+\\d\\S*\\s+\\d\\S*|noise\\s+\\d\\S*)\\s+-?\\d");
  private static final Pattern TSPLIB =
      Pattern.compile(
          "(NAME|TYPE|COMMENT|DIMENSION)\\s*:.*\n\\s*[A-Z_]+\\s*(:|\n)|NODE_COORD_SECTION");

  /** The comment with which NetworkX starts an adjacency list. */
  private static final Pattern NETWORKX = Pattern.compile("#.*\n# GMT .*\n#");

  private Sniffer() {}

  /** Every kind of table is {@code EDGELIST} here. */
  public static Format sniff(TextInput text, String name, ReadOptions options) {
    String head = text.head();
    String body = afterComments(head);
    if (head.isBlank() && text.headIsAll()) {
      throw new Malformed(1, "the file is empty");
    } else if (MATRIX.matcher(head).lookingAt()) {
      return Format.MTX;
    } else if (XML.matcher(head).lookingAt()) {
      return Format.GRAPHML; // The root element will say which.
    } else if (isGraph6(body, name)) {
      return Format.GRAPH6;
    } else if (K7.matcher(head).lookingAt()) {
      return Format.K7;
    } else if (JSON.matcher(head).lookingAt()) {
      return Format.JSON;
    } else if (DOT.matcher(body).lookingAt()) {
      return Format.DOT;
    } else if (GML.matcher(body).lookingAt()) {
      return Format.GML;
    } else if (PAJEK.matcher(body).lookingAt()) {
      return Format.PAJEK;
    } else if (isDimacs(body, name)) {
      return Format.DIMACS;
    } else if (head.contains(SinalgoReader.SEPARATOR + " start of node")) {
      return Format.SINALGO;
    } else if (TSPLIB.matcher(body).lookingAt()) {
      return Format.TSPLIB;
    } else if (options.declaresLayout() || options.noEdge().isPresent()) {
      return Format.EDGELIST;
    }
    ForeignFormats.refuse(head, options.picksLines() ? "" : name);
    List<String> lines =
        body.lines()
            .limit(200)
            .map(String::strip)
            .filter(line -> !line.matches("|[#%].*"))
            .toList();
    if (TOSSIM.matcher(body).lookingAt()) {
      return Format.TOSSIM;
    } else if (Format.SIF.isHintedBy(name)) {
      return Format.SIF;
    } else if (Format.ADJLIST.isHintedBy(name)
        || NETWORKX.matcher(head).lookingAt()
        || ArrowsReader.listNeighbours(lines)) {
      return Format.ADJLIST;
    } else if (ArrowsReader.isOne(lines) && !head.contains("# source target")) {
      return Format.ARROWS;
    } else if (options.radius().isPresent() || options.header().isPresent()) {
      return Format.EDGELIST;
    } else if (MetisGuess.isMetis(text, Format.METIS.isHintedBy(name))) {
      return Format.METIS;
    }
    return byName(body, name);
  }

  /** A damaged file should get its own format's error, and not pass as a list of odd edges. */
  private static Format byName(String body, String name) {
    if (body.matches("(?is)((strict\\s+)?digraph\\b|creator\\s+\"|graph\\s*\\z).*")) {
      return Format.GML.isHintedBy(name) || body.regionMatches(true, 0, "creator", 0, 7)
          ? Format.GML
          : Format.DOT;
    }
    boolean table = body.lines().limit(50).allMatch(line -> line.matches("[^<>{}\\[\\]]*"));
    return Stream.of(Format.GRAPHML, Format.GEXF, Format.GML, Format.DOT, Format.JSON)
        .filter(format -> !table && format.isHintedBy(name))
        .findFirst()
        .orElse(
            Format.MTX.isHintedBy(name) && body.matches("(?s)(\\d+)[ \t]+\\1[ \t]+\\d+\\s*\n.*")
                ? Format.MTX
                : Format.EDGELIST);
  }

  private static String afterComments(String head) {
    Matcher comment = COMMENT.matcher(head);
    int at = 0;
    while (comment.region(at, head.length()).lookingAt()) {
      at = comment.end();
    }
    return head.substring(at).stripLeading();
  }

  private static boolean isGraph6(String body, String name) {
    String first = body.lines().findFirst().orElse("").strip();
    if (first.matches(">>(graph|sparse|digraph)6<<.*")) {
      return true;
    }
    boolean hinted = Format.GRAPH6.isHintedBy(name) || Format.SPARSE6.isHintedBy(name);
    boolean code = body.lines().allMatch(line -> line.strip().matches("[:;&]?[?-~]*"));
    return !first.isEmpty()
        && (hinted
            ? first.matches("\\S+") && !first.matches("\\w+,\\w+")
            : code && Graph6Reader.hasRightLength(first));
  }

  /**
   * The first line that is no {@code c} comment is a problem line; or the edges have lost theirs.
   */
  private static boolean isDimacs(String body, String name) {
    List<String> lines =
        body.lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.matches("(?i)c.*"))
            .limit(20)
            .toList();
    return lines.isEmpty()
        ? body.matches("(?s)c\\s.*") && Format.DIMACS.isHintedBy(name)
        : lines.stream().limit(3).anyMatch(PROBLEM.asMatchPredicate())
            || lines.get(0).matches("(?i)p\\s+(edges?|col|sp|td|tw)\\b.*")
            || (lines.size() > 1
                && lines.stream().allMatch(line -> line.matches("e\\s+\\d+\\s+\\d+")));
  }
}
