package dev.dormouse.support;

import dev.dormouse.graph.InputException;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * A formula such as {@code 4*log2(n) + 4}. Each logarithm is at least 1, as in the literature.
 * Internal.
 */
public final class Formula {
  private final FormulaParser.Term whole;
  private final Set<String> named;

  /** Reads one that may have some variables. An error names the word that is wrong. */
  public Formula(String text, List<String> variables) {
    FormulaParser parser = new FormulaParser(variables);
    try {
      whole = parser.evaluate(text.replace("**", "^"));
    } catch (InputException unknownWord) {
      throw unknownWord;
    } catch (RuntimeException e) {
      throw new InputException(
          "'"
              + text.strip()
              + "' is no formula. Check its brackets, its operators, and the arguments of its functions.",
          e);
    }
    named = parser.named;
  }

  /** Its value. Only the variables that it names are asked for. */
  public double at(ToDoubleFunction<String> variables) {
    return whole.at(variables);
  }

  /** Whether it has some variable. */
  public boolean names(String variable) {
    return named.contains(variable);
  }
}
