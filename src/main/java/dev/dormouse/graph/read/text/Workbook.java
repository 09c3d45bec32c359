package dev.dormouse.graph.read.text;

import dev.dormouse.graph.InputException;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.function.IOSupplier;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/**
 * An .xlsx workbook, whose sheets are read as CSV. Its parts are packed again as {@link Archive}
 * hands them over, so the library sees only what has been counted against the limit on unpacked
 * data.
 */
public final class Workbook {
  private static final String INDEX = "xl/workbook.xml";

  /** An office document has one of these. A folder's name says nothing, as any zip may have it. */
  private static final Set<String> SIGNS = Set.of("[Content_Types].xml", "mimetype", INDEX);

  /** What the library may need of a workbook. */
  private static final Pattern PART = Pattern.compile("(_rels|xl)/.*\\.(xml|rels)");

  private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
  private final ZipOutputStream parts = new ZipOutputStream(packed);
  private final Set<String> names = new HashSet<>();
  private boolean strict;

  /**
   * Takes a member of an archive if it is a part of an office document, and says whether it was.
   */
  public boolean take(String name, IOSupplier<InputStream> content) throws IOException {
    boolean isPart = SIGNS.contains(name) || PART.matcher(name).matches();
    if (isPart && names.add(name)) {
      parts.setLevel(Deflater.BEST_SPEED);
      parts.putNextEntry(new ZipEntry(name));
      BufferedInputStream bytes = new BufferedInputStream(content.get());
      strict |=
          name.equals(INDEX) && Unpacker.start(bytes).contains("purl.oclc.org/ooxml/spreadsheetml");
      WorkbookXml.copy(bytes, parts);
    }
    return isPart;
  }

  /** Whether the archive was an office document. */
  public boolean isOne() {
    return SIGNS.stream().anyMatch(names::contains);
  }

  /**
   * Each sheet that has any text. Hidden ones are passed over, unless they are asked for or there
   * is no other.
   */
  public List<SheetText> sheets(boolean hiddenToo) throws IOException {
    if (!names.contains(INDEX)) {
      throw new InputException(
          "It is an office document, but no .xlsx workbook. Save the table as .xlsx or as CSV.");
    } else if (strict) {
      throw new InputException(
          "It is a workbook in the strict kind of OOXML, which Dormouse does not read."
              + " Save it as an ordinary .xlsx workbook, or as CSV.");
    }
    parts.close();
    try {
      return sheets(hiddenToo, true);
    } catch (InputException fault) {
      if (fault.getCause() == null) {
        throw fault;
      }
      // Once it is asked for the cells' formats, the library fails on a workbook that has none.
      return sheets(hiddenToo, false);
    }
  }

  private List<SheetText> sheets(boolean hiddenToo, boolean withDates) {
    try (ReadableWorkbook book =
        new ReadableWorkbook(
            new ByteArrayInputStream(packed.toByteArray()), new ReadingOptions(withDates, false))) {
      List<SheetText> shown =
          texts(book, sheet -> hiddenToo || sheet.getVisibility() == SheetVisibility.VISIBLE);
      return shown.isEmpty() ? texts(book, sheet -> true) : shown;
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          "The workbook is damaged. Save it again, or save the table as CSV.", e);
    }
  }

  private List<SheetText> texts(ReadableWorkbook book, Predicate<Sheet> wanted) throws IOException {
    List<SheetText> texts = new ArrayList<>();

    for (Sheet sheet : book.getSheets().filter(wanted).toList()) {
      SheetText text = new SheetText(sheet, book.isDate1904());
      if (!text.csv().isBlank() || text.badCells().isPresent()) {
        texts.add(text);
      }
    }
    return texts;
  }
}
