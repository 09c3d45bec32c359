package dev.dormouse.release;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What a stored file has that today's lacks or gives another value. Additions are no difference.
 */
final class Differences {
  /**
   * Fields that depend on the machine or the version, as the stages of a search do. They must be
   * there, with any value.
   */
  private static final Pattern UNSTEADY =
      Pattern.compile(
          "(/\\d+)?/(seconds|dormouseVersion|revision)|/cluster/(bytesSent|cutEdges)|/runs|/tried/\\d+/(what|runs)");

  /** Figures that some algorithms lacked, and now have. */
  private static final Pattern GAINED =
      Pattern.compile("/awake/bound|.*/(conflicts|uncovered)(_\\w+)?");

  /**
   * Words for people that have been corrected: the LDT's messages, the name of a check, and a label
   * that outlasted its subroutine.
   */
  private static final Pattern REWORDED =
      Pattern.compile(
          String.join(
              "|",
              "/\\d+/message was \"(Value\\[get=|YES\"|Chunk\\[).*",
              "/checks/1 was \"at most degree \\+ 1 colours\" and is \"at most Δ \\+ 1 colours.*",
              "/17/procedure was \"communication\" and is \"\""));

  private Differences() {}

  /** The name's ending says whether the texts are JSON, JSON Lines or CSV. */
  static List<String> between(String name, String stored, String today) throws IOException {
    List<String> found = new ArrayList<>();
    compare("", parse(name, stored), parse(name, today), found);
    found.removeIf(REWORDED.asMatchPredicate());
    return found;
  }

  private static JsonNode parse(String name, String text) throws IOException {
    if (!name.endsWith(".csv")) {
      return new ObjectMapper()
          .readTree(name.endsWith(".jsonl") ? text.lines().collect(joining(",", "[", "]")) : text);
    }
    ArrayNode rows = JsonNodeFactory.instance.arrayNode();
    try (CsvReader<NamedCsvRecord> records = CsvReader.builder().ofNamedCsvRecord(text)) {
      for (NamedCsvRecord record : records) {
        ObjectNode row = rows.addObject();
        // Releases wrote a number such as -7.4E-4 as text, with an apostrophe before it.
        record
            .getFieldsAsMap()
            .forEach(
                (column, cell) -> row.put(column, cell.replaceFirst("^'(?=-[\\d.]+E-\\d+$)", "")));
      }
    }
    return rows;
  }

  private static void compare(String path, JsonNode stored, JsonNode today, List<String> found) {
    boolean gained =
        (stored.isNull() || stored.equals(TextNode.valueOf(""))) && GAINED.matcher(path).matches();
    if (today.isMissingNode()) {
      found.add(path + " is missing");
    } else if (stored.isObject() && today.isObject()) {
      stored
          .properties()
          .forEach(
              field ->
                  compare(
                      path + "/" + field.getKey(),
                      field.getValue(),
                      today.path(field.getKey()),
                      found));
    } else if (stored.isArray() && today.isArray()) {
      IntStream.range(0, stored.size())
          .forEach(i -> compare(path + "/" + i, stored.get(i), today.path(i), found));
    } else if (!stored.equals(today) && !gained && !UNSTEADY.matcher(path).matches()) {
      found.add(path + " was " + stored + " and is " + today);
    }
  }
}
