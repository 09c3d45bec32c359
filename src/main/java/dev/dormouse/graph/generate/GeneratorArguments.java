package dev.dormouse.graph.generate;

import dev.dormouse.graph.Graph;
import dev.dormouse.graph.GraphBuilder;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.Limits;
import dev.dormouse.graph.SplitMix;
import dev.dormouse.support.Formula;
import dev.dormouse.support.Spelling;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The parameters in a generator's text, each checked as it is asked for. */
final class GeneratorArguments {
  private final Map<String, String> values = new HashMap<>();
  private final long runSeed;

  /** Whether the parameters are only to be checked. */
  private boolean dry;

  /** Ends a generator that has checked its parameters. */
  private static final class Checked extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,9})?");

  /** The letters that the literature uses. */
  private static final Map<String, String> ALIASES =
      Map.of("m", "attach", "k", "degree", "p", "rewire", "d", "dimension", "cols", "columns");

  GeneratorArguments(String parameters, List<String> known, long runSeed) {
    this.runSeed = runSeed;
    for (String pair : Generators.parameters(parameters)) {
      String[] parts = pair.split("=", 2);
      String typed = parts[0].strip();
      String name =
          known.contains(ALIASES.getOrDefault(typed, typed))
              ? ALIASES.getOrDefault(typed, typed)
              : typed;
      if (parts.length < 2) {
        throw new InputException("'" + pair + "' is not of the form name=value.");
      }
      if (!known.contains(name) && !name.equals("seed")) {
        throw new InputException(
            "there is no parameter " + name + ". " + Spelling.hint(name, known));
      }
      if (values.put(name, parts[1].strip()) != null) {
        throw new InputException(name + " is given twice.");
      }
    }
  }

  /** What a generator makes of them. In a dry run it only checks them, and the graph is empty. */
  Graph build(Function<GeneratorArguments, Graph> generator, boolean dryRun) {
    dry = dryRun;
    try {
      random();
      return generator.apply(this);
    } catch (Checked expected) {
      return new GraphBuilder().build(0);
    }
  }

  /** Each generator calls this once it has read its parameters, before it builds anything. */
  void expect(long vertices, long edges) {
    if (dry) {
      throw new Checked();
    }
    Limits.checkSize(vertices, edges);
  }

  boolean has(String name) {
    return values.containsKey(name);
  }

  SplitMix random() {
    long seed = has("seed") ? whole("seed", Long.MIN_VALUE, Long.MAX_VALUE) : runSeed;
    return new SplitMix(seed, SplitMix.GRAPH_STREAM);
  }

  int count(String name) {
    return count(name, 0, Limits.VERTICES);
  }

  int count(String name, int least, int most) {
    return (int) whole(name, least, most);
  }

  double number(String name, double most) {
    double value = decimal(name).doubleValue();
    if (value < 0 || value > most) {
      throw outOfRange(name, "0", BigDecimal.valueOf(most).stripTrailingZeros().toPlainString());
    }
    return value;
  }

  private long whole(String name, long least, long most) {
    BigDecimal value =
        isFormula(name) ? decimal(name).setScale(0, RoundingMode.HALF_UP) : decimal(name);
    if (value.compareTo(BigDecimal.valueOf(least)) < 0
        || value.compareTo(BigDecimal.valueOf(most)) > 0) {
      throw outOfRange(name, Long.toString(least), Long.toString(most));
    }
    if (value.stripTrailingZeros().scale() > 0) {
      throw new InputException(name + " must be a whole number, not " + values.get(name) + ".");
    }
    return value.longValue();
  }

  private InputException outOfRange(String name, String least, String most) {
    return new InputException(
        name + " must be from " + least + " to " + most + ", not " + values.get(name) + ".");
  }

  private BigDecimal decimal(String name) {
    String text = values.get(name);
    if (text == null) {
      throw new InputException(name + "= is missing.");
    }
    if (!isFormula(name)) {
      return new BigDecimal(text.replace("_", ""));
    }
    try {
      return BigDecimal.valueOf(
          new Formula(text, has("n") && !name.equals("n") ? List.of("n") : List.of())
              .at(n -> count("n")));
    } catch (InputException | NumberFormatException e) {
      throw new InputException(
          name
              + " must be a number, or a formula in n, and not '"
              + text
              + "'. "
              + (e instanceof InputException ? e.getMessage() : "It has no value."),
          e);
    }
  }

  private boolean isFormula(String name) {
    return !NUMBER.matcher(values.getOrDefault(name, "0").replace("_", "")).matches();
  }
}
