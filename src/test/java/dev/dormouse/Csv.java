package dev.dormouse;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads a table that a command wrote. */
public final class Csv {
  private Csv() {}

  /** The cells under a name in the header, from top to bottom. */
  public static List<String> column(Path table, String name) throws IOException {
    return column(Files.readString(table), name);
  }

  /** The same for a table's text. */
  public static List<String> column(String csv, String name) {
    return CsvReader.builder().ofNamedCsvRecord(csv).stream()
        .map(row -> row.getField(name))
        .toList();
  }
}
