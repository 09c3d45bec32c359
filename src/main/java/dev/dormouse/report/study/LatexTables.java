package dev.dormouse.report.study;

import static java.util.stream.Collectors.joining;

import dev.dormouse.report.Text;
import dev.dormouse.study.Case;
import dev.dormouse.study.Metric;
import dev.dormouse.study.Sample;
import dev.dormouse.study.Summary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;

/**
 * A sweep's summary for LaTeX. All columns would not fit a page, so each cost gets its own tables.
 */
final class LatexTables {
  /** A float cannot break across pages, so a longer one goes on in another. */
  private static final int MOST_LINES = 40;

  private static final String TABLE =
      """

      \\begin{table}
      \\centering\\footnotesize
      \\caption{%s}
      \\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%%
      \\begin{tabular}{lrrrrr}
      \\hline
      %s\\hline
      \\end{tabular}}
      \\end{table}
      """;

  private static final String FLOOR_MARK = " (floor: N = 1,024)";

  private LatexTables() {}

  static String of(Summary summary) {
    Map<String, List<Sample>> groups = new LinkedHashMap<>();
    boolean marksFloor = SweepReport.marksFloor(summary);
    summary
        .samples()
        .forEach(
            (one, sample) ->
                groups
                    .computeIfAbsent(
                        one.graph()
                            + one.variedText()
                            + (marksFloor && summary.sizeBoundIsAtFloor(one) ? FLOOR_MARK : ""),
                        name -> new ArrayList<>())
                    .add(sample));
    StringBuilder text =
        new StringBuilder(
            "% Written by Dormouse, format version 1. It needs \\usepackage{graphicx}.\n");
    for (Figure figure : Figure.COSTS) {
      List<List<String>> tables = tables(figure.metric().orElseThrow(), groups);
      for (int i = 0; i < tables.size(); i++) {
        text.append(
            TABLE.formatted(
                figure.title() + (i == 0 ? "" : ", continued"), String.join("", tables.get(i))));
        text.append(i + 1 < tables.size() ? "\\clearpage\n" : "");
      }
    }
    for (List<String> note : SweepReport.withNotes(new Text(), summary).rows()) {
      text.append(
          "\\par\\noindent{\\footnotesize "
              + StringUtils.capitalize(note.get(0))
              + ": "
              + escape(note.get(1))
              + "}\n");
    }
    return text.toString();
  }

  /** Each table's lines: the heads, and then each graph's name above its algorithms. */
  private static List<List<String>> tables(Metric metric, Map<String, List<Sample>> groups) {
    List<List<String>> tables = new ArrayList<>();
    groups.forEach(
        (name, samples) -> {
          List<String> lines =
              SummaryTable.of(metric, Case::algorithm, samples).rows().stream()
                  .map(LatexTables::line)
                  .toList();
          if (tables.isEmpty()
              || tables.get(tables.size() - 1).size() + lines.size() > MOST_LINES) {
            tables.add(new ArrayList<>(lines.subList(0, 1)));
          }
          List<String> table = tables.get(tables.size() - 1);
          table.add("\\hline\n\\multicolumn{6}{l}{\\itshape " + escape(name) + "} \\\\\n");
          table.addAll(lines.subList(1, lines.size()));
        });
    return tables;
  }

  private static String line(List<String> cells) {
    return cells.stream().map(LatexTables::escape).collect(joining(" & ", "", " \\\\\n"));
  }

  private static String escape(String cell) {
    return cell.codePoints()
        .mapToObj(
            letter ->
                switch (letter) {
                  case '&', '%', '$', '#', '_', '{', '}' -> "\\" + (char) letter;
                  case '\\' -> "\\textbackslash{}";
                  case '~', '^' -> "\\" + (char) letter + "{}";
                  case '<', '>', '|' -> "$" + (char) letter + "$";
                  case '[', '*' -> "{" + (char) letter + "}";
                  case '±' -> "$\\pm$";
                  case 'µ' -> "$\\mu$";
                  default -> Character.toString(letter);
                })
        .collect(joining());
  }
}
