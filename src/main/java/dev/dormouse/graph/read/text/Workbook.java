package dev.dormouse.graph.read.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dormouse.graph.InputException;
import dev.dormouse.graph.write.Csv;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/**
 * An .xlsx workbook, whose sheets are read as CSV. Its parts are packed again as {@link Archive}
 * hands them over, so the library sees only what has been counted against the limit on unpacked
 * data.
 */
public final class Workbook {
  /** An office document has one of these. A folder's name says nothing, as any zip may have it. */
  private static final Set<String> SIGNS =
      Set.of("[Content_Types].xml", "mimetype", "xl/workbook.xml");

  /** What the library may need of a workbook. */
  private static final Pattern PART = Pattern.compile("(_rels|xl)/.*\\.(xml|rels)");

  private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
  private final ZipOutputStream parts = new ZipOutputStream(packed);
  private final Set<String> names = new HashSet<>();

  /**
   * Takes a member of an archive if it is a part of an office document, and says whether it was.
   */
  public boolean take(String name, Unpacker.Layer content) throws IOException {
    boolean isPart = SIGNS.contains(name) || PART.matcher(name).matches();
    if (isPart && names.add(name)) {
      parts.setLevel(Deflater.BEST_SPEED);
      parts.putNextEntry(new ZipEntry(name));
      content.open().transferTo(parts);
    }
    return isPart;
  }

  /** Whether the archive was an office document. */
  public boolean isOne() {
    return SIGNS.stream().anyMatch(names::contains);
  }

  /** The text of each sheet that has any, by its name. A sheet's row is a line. */
  public Map<String, byte[]> sheets() throws IOException {
    if (!names.contains("xl/workbook.xml")) {
      throw new InputException(
          "It is an office document, but no .xlsx workbook. Save the table as .xlsx or as CSV.");
    }
    parts.close();
    Map<String, byte[]> sheets = new LinkedHashMap<>();
    try (ReadableWorkbook book =
        new ReadableWorkbook(new ByteArrayInputStream(packed.toByteArray()))) {
      for (Sheet sheet : book.getSheets().toList()) {
        String text = csv(sheet);
        if (!text.isBlank()) {
          sheets.put(sheet.getName(), text.getBytes(UTF_8));
        }
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          "The workbook is damaged. Save it again, or save the table as CSV.", e);
    }
    return sheets;
  }

  /** A sheet leaves out its empty cells, so its rows are filled up to the widest. */
  private static String csv(Sheet sheet) throws IOException {
    int width;
    try (Stream<Row> rows = sheet.openStream()) {
      width = rows.mapToInt(row -> cells(row).size()).max().orElse(0);
    }
    StringWriter text = new StringWriter();
    Csv csv = new Csv(text);
    try (Stream<Row> rows = sheet.openStream()) {
      int line = 1;
      for (Iterator<Row> next = rows.iterator(); width > 0 && next.hasNext(); line++) {
        Row row = next.next();
        for (; line < row.getRowNum(); line++) {
          text.write('\n');
        }
        csv.row(
            Stream.concat(cells(row).stream(), Stream.generate(() -> ""))
                .limit(width)
                .toArray(String[]::new));
        if (text.getBuffer().length() > ReadLimits.SUSPECT_BYTES) {
          throw new InputException(
              "The sheet "
                  + sheet.getName()
                  + " unpacks to more than the limit of 256 MiB. Save it as CSV.");
        }
      }
    }
    return text.toString();
  }

  private static List<String> cells(Row row) {
    List<String> cells = new ArrayList<>(row.stream().map(Workbook::text).toList());
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    return cell.getValue() instanceof BigDecimal number && Math.abs(number.scale()) < 400
        ? number.stripTrailingZeros().toPlainString()
        : cell.getText().replaceAll("\\s*\\R\\s*", " ").strip();
  }
}
