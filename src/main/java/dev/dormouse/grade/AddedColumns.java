package dev.dormouse.grade;

import dev.dormouse.graph.InputException;
import dev.dormouse.graph.read.text.Delimited;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.TextFile;
import dev.dormouse.graph.write.Csv;
import java.io.StringReader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * The columns that a teacher has added to the table of grades. They are kept when it is written
 * anew.
 */
final class AddedColumns {
  private static final String STUDENT = "student";

  private final List<String> ours;

  /** The lines of the old table, with its header first. */
  private final List<List<String>> old = new ArrayList<>();

  private final List<Integer> added;

  /** Reads the table, if there is one, as a spreadsheet may have saved it. */
  AddedColumns(Path table, List<String> ours) {
    this.ours = ours;
    String text = Files.exists(table) ? TextFile.read(table) : "";
    Matcher header = Pattern.compile("([,;\\t])\"?(student|verdict)\\b").matcher(text);
    try {
      Delimited rows =
          new Delimited(new StringReader(text), header.find() ? header.group(1).charAt(0) : ',');
      while (rows.next()) {
        old.add(rows.cells());
      }
    } catch (Malformed e) {
      throw e.in(table.toString());
    }
    old.removeIf(List::isEmpty);
    if (!old.isEmpty() && !old.get(0).contains(STUDENT)) {
      throw new InputException(
          table
              + " has no column "
              + STUDENT
              + " in its first line, so what you have added could not be kept. Restore that, or move the file.");
    }
    added =
        IntStream.range(0, old.stream().mapToInt(List::size).max().orElse(0))
            .filter(
                column ->
                    !ours.contains(cell(old.get(0), column))
                        || old.get(0).indexOf(cell(old.get(0), column)) < column)
            .boxed()
            .toList();
  }

  private static String cell(List<String> line, int column) {
    return column >= 0 && column < line.size() ? line.get(column) : "";
  }

  /** A spreadsheet saves the name 007 as 7. */
  private static boolean isSame(String student, String saved) {
    return StringUtils.stripStart(student, "0").equals(StringUtils.stripStart(saved, "0"));
  }

  /** Writes our rows with the added cells, and then any other line that has such a cell. */
  void write(List<List<String>> rows, Writer out) {
    Csv csv = new Csv(out);
    List<List<String>> left = new ArrayList<>(old);
    List<String> header = left.isEmpty() ? ours : left.remove(0);
    int names = header.indexOf(STUDENT);
    csv.row(joined(ours, header));
    for (List<String> row : rows) {
      List<String> line =
          left.stream()
              .filter(saved -> isSame(row.get(0), cell(saved, names)))
              .findFirst()
              .orElse(List.of());
      left.remove(line);
      csv.row(joined(row, line));
    }
    for (List<String> line : left) {
      if (added.stream().anyMatch(column -> !cell(line, column).isEmpty())) {
        csv.row(joined(ours.stream().map(name -> cell(line, header.indexOf(name))).toList(), line));
      }
    }
  }

  private String[] joined(List<String> cells, List<String> line) {
    return Stream.concat(cells.stream(), added.stream().map(column -> cell(line, column)))
        .toArray(String[]::new);
  }
}
