package dev.dormouse.graph.read.text;

import dev.dormouse.graph.InputException;
import dev.dormouse.graph.ReaderNote;
import dev.dormouse.graph.write.Csv;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** A workbook's sheet as the CSV that it would be saved as. A row is a line. */
public final class SheetText {
  /** The numbers of the formats for dates and times that Excel has built in. */
  private static final Pattern BUILT_IN_DATE =
      Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");

  /** What a number's format shows as it stands. */
  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?i:general)");

  /** How a cell writes a character that XML cannot hold, and the underscore before such a text. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private static final int CELLS_NAMED = 3;

  private final String name;
  private final boolean from1904;
  private final StringWriter text = new StringWriter();
  private final List<String> named = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private long bad;

  /** A sheet leaves out its empty cells, so its rows are filled up to the widest. */
  SheetText(Sheet sheet, boolean from1904) throws IOException {
    this.from1904 = from1904;
    name = sheet.getName();
    int width;
    try (Stream<Row> rows = sheet.openStream()) {
      width = rows.mapToInt(row -> cells(row).size()).max().orElse(0);
    }
    Csv csv = new Csv(text);
    try (Stream<Row> rows = sheet.openStream()) {
      int line = 1;
      for (Iterator<Row> next = rows.iterator(); next.hasNext(); line++) {
        Row row = next.next();
        for (; line < row.getRowNum(); line++) {
          text.write('\n');
        }
        row.stream().filter(Objects::nonNull).forEach(this::noteIfBad);
        List<String> cells = cells(row);
        if (width == 0 || isComment(cells)) {
          text.write(String.join(",", cells).replaceAll("^,+|\"", "") + "\n");
        } else {
          csv.row(
              Stream.concat(cells.stream(), Stream.generate(() -> ""))
                  .limit(width)
                  .toArray(String[]::new));
        }
        if (text.getBuffer().length() > ReadLimits.SUSPECT_BYTES) {
          throw new InputException(
              "The sheet " + name + " unpacks to more than the limit of 256 MiB. Save it as CSV.");
        }
      }
    }
  }

  public String name() {
    return name;
  }

  public String csv() {
    return text.toString();
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Names the first cells that hold an error, or a formula with no stored value. */
  public Optional<String> badCells() {
    String more = bad > named.size() ? ", and there are " + bad + " such cells in all" : "";
    return bad == 0 ? Optional.empty() : Optional.of(String.join(", ", named) + more);
  }

  /**
   * A tag such as #java beside other cells is an id, and a lone # heads a column of row numbers.
   */
  private static boolean isComment(List<String> cells) {
    List<String> filled = cells.stream().dropWhile(String::isEmpty).toList();
    return !filled.isEmpty()
        && Rows.isComment(filled.get(0).charAt(0))
        && !Rows.isSpreadsheetError(filled.get(0))
        && (filled.size() == 1 || !filled.get(0).matches("(?s).(\\p{L}.*)?"));
  }

  private void noteIfBad(Cell cell) {
    boolean uncomputed = cell.getText().equals(WorkbookXml.UNCOMPUTED);
    boolean error = cell.getType() == CellType.ERROR || Rows.isSpreadsheetError(cell.getText());
    if ((error || uncomputed) && bad++ < CELLS_NAMED) {
      named.add(
          cell.getAddress()
              + (error
                  ? " holds the error " + cell.getText()
                  : " holds a formula with no stored value"));
    }
  }

  private List<String> cells(Row row) {
    List<String> cells = new ArrayList<>(row.stream().map(this::text).toList());
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  private String text(@Nullable Cell cell) {
    if (cell == null || cell.getText().equals(WorkbookXml.UNCOMPUTED)) {
      return "";
    } else if (cell.getValue() instanceof BigDecimal number && Math.abs(number.scale()) < 400) {
      return isDate(cell, number) ? date(cell) : number.stripTrailingZeros().toPlainString();
    }
    String plain =
        ESCAPE
            .matcher(cell.getText())
            .replaceAll(
                escape -> {
                  notes.add(ReaderNote.ESCAPES.words());
                  return Matcher.quoteReplacement(
                      Character.toString(Integer.parseInt(escape.group(1), 16)));
                });
    return plain.replaceAll("\\s*\\R\\s*", " ").strip();
  }

  private String date(Cell cell) {
    if (from1904) {
      notes.add(ReaderNote.DATES_1904.words());
    }
    return cell.asDate().toString().replaceFirst("T00:00$", "");
  }

  /**
   * A date is a count of days, and only its format says that it is one. Excel's end in the year
   * 9999.
   */
  private static boolean isDate(Cell cell, BigDecimal days) {
    String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
    return days.signum() >= 0
        && days.doubleValue() < 3e6
        && (BUILT_IN_DATE.matcher(String.valueOf(cell.getDataFormatId())).matches()
            || (!format.isEmpty()
                && LITERAL.matcher(format).replaceAll("").matches("(?i).*[ydhs].*")));
  }
}
