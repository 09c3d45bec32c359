package dev.dormouse.report.study;

import static java.util.stream.Collectors.joining;

import dev.dormouse.ending.Kind;
import dev.dormouse.experiment.Fact;
import dev.dormouse.experiment.Measure;
import dev.dormouse.experiment.Metric;
import dev.dormouse.report.Table;
import dev.dormouse.report.Text;
import dev.dormouse.study.Plan;
import dev.dormouse.study.Sample;
import dev.dormouse.study.Summary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * A sweep's summary for LaTeX: one table of the awake rounds, and then all statistics of each
 * figure.
 */
final class LatexTables {
  /** A float cannot break across pages, so a longer one goes on in another. */
  private static final int MOST_LINES = 40;

  /** A wider table would have to shrink until it could not be read. */
  private static final int MOST_SIZES = 8;

  private static final String TABLE =
      """
      \\begin{table}
      \\centering\\footnotesize
      \\caption{%s}
      \\label{tab:%s}
      \\smallskip
      \\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%%
      \\begin{tabular}{l%s}
      \\hline
      %s\\hline
      \\end{tabular}}
      \\end{table}
      """;

  /** The letters for which LaTeX has a command. */
  private static final String GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ";

  private static final String FLOOR_MARK = " (floor: N = 1,024)";

  /** One float: its lines, and the number of its columns after the first. */
  private record Part(List<String> lines, int columns) {}

  private LatexTables() {}

  static String of(Plan plan, Summary summary, Presentation presentation, Text notes) {
    StringBuilder text =
        new StringBuilder(
            "% Written by Dormouse, format version 1. It needs \\usepackage{graphicx}.\n");
    String caption =
        "Awake rounds of the worst node. "
            + conditions(plan)
            + presentation.statistic().sentence()
            + (summary.count(Kind.VERIFIED) < summary.runs()
                ? " A star marks a case in which not every run was verified."
                : "");
    text.append(floats(caption, "awake", split(AwakeTable.of(summary, presentation))));
    for (Figure figure : Figure.measured(summary, presentation)) {
      List<Part> parts = statistics(figure.measure().orElseThrow(), summary, presentation);
      text.append(floats(figure.title(), figure.key(), parts));
      // LaTeX holds back only so many floats.
      text.append(figure.measure().orElseThrow() instanceof Fact ? "\\clearpage\n" : "");
    }
    for (List<String> note : notes.rows()) {
      text.append(
          "\\par\\noindent{\\footnotesize "
              + StringUtils.capitalize(note.get(0))
              + ": "
              + escape(note.get(1))
              + "}\n");
    }
    return text.toString();
  }

  /** The seeds, and the graphs if they are of one family. */
  private static String conditions(Plan plan) {
    List<String> families = plan.graphs().stream().map(plan::familyOf).distinct().toList();
    String graphs = plan.graphs().size() == 1 ? plan.graphs().get(0) : families.get(0);
    return Text.counted(plan.seeds().size(), "seed", "seeds")
        + (families.size() == 1 ? ", on " + graphs : "")
        + ". ";
  }

  private static String floats(String caption, String label, List<Part> parts) {
    return IntStream.range(0, parts.size())
        .mapToObj(
            i ->
                TABLE.formatted(
                    escape(
                        i == 0
                            ? caption
                            : StringUtils.substringBefore(caption, ". ") + ", continued"),
                    label + (i == 0 ? "" : ":" + (i + 1)),
                    "r".repeat(parts.get(i).columns()),
                    String.join("", parts.get(i).lines())))
        .collect(joining("\\clearpage\n"));
  }

  /** Each part repeats the headings and the first column. */
  private static List<Part> split(List<List<String>> rows) {
    List<Part> parts = new ArrayList<>();
    int width = rows.get(0).size();
    for (int left = 1; left < width; left += MOST_SIZES) {
      int right = Math.min(width, left + MOST_SIZES);
      List<String> lines = new ArrayList<>();
      for (List<String> row : rows) {
        lines.add(
            line(Stream.concat(Stream.of(row.get(0)), row.subList(left, right).stream()).toList()));
      }
      for (int top = 1; top < lines.size(); top += MOST_LINES) {
        List<String> part = new ArrayList<>(List.of(lines.get(0), "\\hline\n"));
        part.addAll(lines.subList(top, Math.min(lines.size(), top + MOST_LINES)));
        parts.add(new Part(part, right - left));
      }
    }
    return parts;
  }

  /**
   * The headings, and then each graph's name above those of its algorithms that have the figure.
   */
  private static List<Part> statistics(
      Measure measure, Summary summary, Presentation presentation) {
    boolean marksFloor = SweepReport.marksFloor(summary);
    Map<String, List<Sample>> groups = new LinkedHashMap<>();
    summary
        .samples()
        .forEach(
            (one, sample) -> {
              if (measure == Metric.AWAKE_MAX || sample.runsWith(measure) > 0) {
                String name =
                    one.graph()
                        + one.variedText()
                        + (marksFloor && summary.sizeBoundIsAtFloor(one) ? FLOOR_MARK : "");
                groups.computeIfAbsent(name, key -> new ArrayList<>()).add(sample);
              }
            });
    Table<Sample> table =
        SummaryTable.table(
            measure, one -> presentation.label(one.algorithm()), summary.samples().values());
    List<Part> parts = new ArrayList<>();
    groups.forEach(
        (name, samples) -> {
          List<List<String>> rows = table.text(samples).rows();
          int width = rows.get(0).size();
          if (parts.isEmpty()
              || parts.get(parts.size() - 1).lines().size() + rows.size() > MOST_LINES) {
            parts.add(new Part(new ArrayList<>(List.of(line(rows.get(0)))), width - 1));
          }
          List<String> lines = parts.get(parts.size() - 1).lines();
          lines.add(
              "\\hline\n\\multicolumn{" + width + "}{l}{\\itshape " + escape(name) + "} \\\\\n");
          rows.stream().skip(1).map(LatexTables::line).forEach(lines::add);
        });
    return parts;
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
                  case '≤' -> "$\\le$";
                  case '≥' -> "$\\ge$";
                  default -> GREEK.indexOf(letter) < 0 ? Character.toString(letter) : greek(letter);
                })
        .collect(joining());
  }

  /** LaTeX calls a Greek letter as Unicode does, but for the spelling of lambda. */
  private static String greek(int letter) {
    String name =
        StringUtils.substringAfterLast(Character.getName(letter), " ")
            .toLowerCase(Locale.ROOT)
            .replace("lamda", "lambda");
    return "$\\" + (Character.isUpperCase(letter) ? StringUtils.capitalize(name) : name) + "$";
  }
}
