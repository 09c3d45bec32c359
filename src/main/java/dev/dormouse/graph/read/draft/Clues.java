package dev.dormouse.graph.read.draft;

import dev.dormouse.graph.read.text.Flags;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;

/** What a reader saw beside the graph. The graph is judged by it, whatever the format was. */
public final class Clues {
  /** This many rows are enough to judge by. */
  public static final int ROWS = 5000;

  /**
   * A row that gave an edge.
   *
   * @param unused its other cells, but for those whose meaning is known
   * @param cells all of its cells
   */
  public record Row(List<String> ends, List<String> unused, List<String> cells) {}

  public final Announced counts = new Announced();

  /** The first rows, if the file does not say which of their cells are the ends. */
  public final List<Row> guessedRows = new ArrayList<>();

  /** The names of things that the file lists, and that may be its vertices. */
  public final Set<String> listed = new HashSet<>();

  /** The vertices that the file declares. Their ids are what they are, however they look. */
  public final BitSet declared = new BitSet();

  /** Whether the file has an id in quotes, which makes it an ordinary one. */
  public Predicate<String> isQuoted = id -> false;

  /** Says which cells of a spreadsheet have no proper value. */
  public Optional<String> badCells = Optional.empty();

  /** The line of a comment such as "# edges" that comes after some rows. */
  public OptionalLong lateHeading = OptionalLong.empty();

  /** Says that the first row, which was taken for an edge, may be none. */
  public Optional<String> firstRow = Optional.empty();

  /** The columns of the ends, from 0. */
  public List<Integer> ends = List.of(0, 1);

  /**
   * Flags that read the file as it was read, with no guess, if the name of its format is not
   * enough.
   */
  public Optional<Flags> confirming = Optional.empty();
}
