package dev.dormouse.graph.read.draft;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The formats that Dormouse reads, and the file endings that hint at each. */
public enum Format {
  EDGELIST(""),
  CSV(""),
  TSV(""),
  POSITIONS(""),
  DIMACS("col|clq|mis|dimacs"),
  DIMACS_SP(""),
  PACE(""),
  METIS("graph|metis|chaco"),
  MTX("mtx|mm"),
  PAJEK(""),
  GRAPH6("g6|graph6"),
  SPARSE6("s6|sparse6"),
  GRAPHML("graphml"),
  GEXF("gexf"),
  GML("gml"),
  DOT("dot|gv"),
  JSON("json|geojson"),
  MATRIX(""),
  ADJLIST("adjlist|multiline_adjlist"),
  SIF("sif"),
  ARROWS(""),
  K7("k7"),
  TOSSIM(""),
  COOJA("csc"),
  SINALGO(""),
  TSPLIB("");

  private final String endings;

  Format(String endings) {
    this.endings = endings;
  }

  /** The names that {@code --format} takes. */
  public static List<String> names() {
    return Stream.of(values()).map(Format::toString).toList();
  }

  /** The format of one of those names. */
  public static Format named(String name) {
    return values()[names().indexOf(name)];
  }

  public boolean isHintedBy(String fileName) {
    return !endings.isEmpty() && fileName.matches("(?is).*\\.(" + endings + ")(\\.(gz|bz2|xz))?");
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether its reader must guess what the ids and the ends are. */
  public boolean needsGuesses() {
    return isTable() || this == JSON || this == ADJLIST || this == SIF || this == ARROWS;
  }

  /** Whether it is a plain table, whose columns do not say by themselves what they hold. */
  public boolean isTable() {
    return this == EDGELIST || this == CSV || this == TSV || this == POSITIONS || this == MATRIX;
  }
}
