package dev.dormouse.report.study;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.BooleanNode;
import dev.dormouse.report.Column;
import dev.dormouse.report.SampleColumns;
import dev.dormouse.report.Table;
import dev.dormouse.report.Text;
import dev.dormouse.study.Plan;
import dev.dormouse.study.sweep.CostGrowth;
import dev.dormouse.study.sweep.GrowthFit;
import dev.dormouse.study.sweep.GrowthForm;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What a sweep over several sizes says of how its costs grow. */
final class GrowthTable {
  /** Explains the mark on a size at which N is its floor. */
  static final String FLOOR =
      "nodes are told N = 1,024 and not n, so a cost that depends on N looks flat."
          + " With --set model.size-bound=n, N follows n";

  private GrowthTable() {}

  private static Table<CostGrowth> table(Collection<String> varied) {
    return new Table<CostGrowth>()
        .with(
            Column.<CostGrowth>ofText("algorithm", growth -> growth.smallest().algorithm())
                .shownAs(
                    "algorithm",
                    growth -> growth.smallest().algorithm() + growth.smallest().variedText()))
        .with(Column.ofText("graph", CostGrowth::family).shownAs("graph"))
        .with(
            Column.<CostGrowth>ofText("metric", growth -> growth.metric().column())
                .shownAs("cost", growth -> growth.metric().label()))
        .with(Column.shown("log-log slope (95%)", GrowthTable::slope))
        .with(
            Column.<CostGrowth>ofText("best", growth -> growth.fit().best().toString())
                .shownAs("growth with n, over these sizes only", GrowthTable::finding))
        .with(
            Column.ofText(
                "also",
                growth ->
                    growth.fit().also().stream().map(GrowthForm::toString).collect(joining("; "))))
        .with(Column.ofCount("format_version", growth -> 1))
        .with(Column.of("floor_binds", growth -> BooleanNode.valueOf(growth.sizeBoundIsAtFloor())))
        .with(Column.of("fits", growth -> BooleanNode.valueOf(growth.fit().fits())))
        .withEach(varied, key -> Column.ofText(key, growth -> growth.smallest().varied().get(key)))
        .with(slope("slope", GrowthFit.Slope::value))
        .with(slope("slope_low", GrowthFit.Slope::low))
        .with(slope("slope_high", GrowthFit.Slope::high));
  }

  private static Column<CostGrowth> slope(String name, Function<GrowthFit.Slope, Double> part) {
    return Column.ofFigure(name, growth -> growth.slope().map(part));
  }

  private static String slope(CostGrowth growth) {
    return growth
        .slope()
        .map(
            slope ->
                "%s (%s to %s)"
                    .formatted(
                        Text.decimal(slope.value()),
                        Text.decimal(slope.low()),
                        Text.decimal(slope.high())))
        .orElse(SampleColumns.NONE);
  }

  static String csv(Plan plan, List<CostGrowth> fits) {
    return table(plan.varied().keySet()).csv(fits);
  }

  /** An algorithm's finding stands once if it is the same under all varied settings. */
  static Text text(List<CostGrowth> fits) {
    Map<List<String>, List<CostGrowth>> bySubject = new LinkedHashMap<>();
    for (CostGrowth growth : fits) {
      List<String> subject =
          List.of(growth.smallest().algorithm(), growth.family(), growth.metric().name());
      bySubject.computeIfAbsent(subject, key -> new ArrayList<>()).add(growth);
    }
    List<CostGrowth> shown = new ArrayList<>();
    for (List<CostGrowth> alike : bySubject.values()) {
      boolean repeats =
          alike.size() > 1
              && alike.stream().map(growth -> slope(growth) + finding(growth)).distinct().count()
                  == 1;
      shown.addAll(repeats ? List.of(alike.get(0).underAllSettings()) : alike);
    }
    return table(List.of()).text(shown);
  }

  /** It names a form only if the data rule out all others. */
  private static String finding(CostGrowth growth) {
    GrowthFit fit = growth.fit();
    String forms =
        fit.forms()
            .map(form -> form == GrowthForm.CONSTANT ? "constant" : form.toString())
            .collect(joining(", "));
    if (!fit.fits()) {
      return "none of the forms from constant to n^2 fits";
    } else if (growth.sizeBoundIsAtFloor()) {
      return "unclear; see the note on N. These would fit: " + forms;
    } else if (fit.best() == GrowthForm.CONSTANT && !fit.also().isEmpty()) {
      return "no growth is seen; the data cannot tell these apart: " + forms;
    }
    return (fit.also().isEmpty() ? "fits " : "the data cannot tell these apart: ") + forms;
  }
}
