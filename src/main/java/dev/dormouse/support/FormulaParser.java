package dev.dormouse.support;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fathzer.soft.javaluator.AbstractEvaluator;
import com.fathzer.soft.javaluator.BracketPair;
import com.fathzer.soft.javaluator.Function;
import com.fathzer.soft.javaluator.Operator;
import com.fathzer.soft.javaluator.Parameters;
import dev.dormouse.graph.InputException;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a formula's text into a function of its variables. */
final class FormulaParser extends AbstractEvaluator<FormulaParser.Term> {
  /** A part of a formula. */
  interface Term {
    double at(ToDoubleFunction<String> variables);
  }

  private static final Map<String, DoubleUnaryOperator> UNARY =
      Map.of(
          "log2", x -> Math.max(1, log2(x)),
          "log", x -> Math.max(1, log2(x)),
          "ln", x -> Math.max(1, StrictMath.log(x)),
          "logstar", FormulaParser::logStar,
          "sqrt", Math::sqrt,
          "ceil", Math::ceil,
          "floor", Math::floor);

  private static final Map<String, DoubleBinaryOperator> BINARY =
      Map.of(
          "+", (a, b) -> a + b,
          "-", (a, b) -> a - b,
          "*", (a, b) -> a * b,
          "/", (a, b) -> a / b,
          "^", StrictMath::pow,
          "min", Math::min,
          "max", Math::max);

  private final List<String> variables;

  /** The variables that it has met. */
  final Set<String> named = new HashSet<>();

  FormulaParser(List<String> variables) {
    super(grammar());
    this.variables = variables;
  }

  private static Parameters grammar() {
    Parameters grammar = new Parameters();
    grammar.addExpressionBracket(BracketPair.PARENTHESES);
    grammar.addFunctionBracket(BracketPair.PARENTHESES);
    Stream.of("+", "-")
        .forEach(sign -> grammar.add(new Operator(sign, 2, Operator.Associativity.LEFT, 1)));
    Stream.of("*", "/")
        .forEach(sign -> grammar.add(new Operator(sign, 2, Operator.Associativity.LEFT, 2)));
    grammar.add(new Operator("-", 1, Operator.Associativity.RIGHT, 3));
    grammar.add(new Operator("^", 2, Operator.Associativity.RIGHT, 3));
    UNARY.keySet().forEach(name -> grammar.add(new Function(name, 1)));
    Stream.of("min", "max").forEach(name -> grammar.add(new Function(name, 2, Integer.MAX_VALUE)));
    return grammar;
  }

  /** It is exact for a power of two, which matters under {@code ceil}. */
  private static double log2(double x) {
    int exponent = Math.getExponent(x);
    return exponent + StrictMath.log(Math.scalb(x, -exponent)) / StrictMath.log(2);
  }

  private static double logStar(double x) {
    return x <= 2 ? 1 : Double.isFinite(x) ? 1 + logStar(log2(x)) : x;
  }

  @Override
  protected Term toValue(String word, @Nullable Object unused) {
    if (variables.contains(word)) {
      named.add(word);
      return values -> values.applyAsDouble(word);
    } else if (word.matches("\\d*\\.?\\d+([eE]\\d+)?")) {
      double number = Double.parseDouble(word);
      return values -> number;
    }
    throw new InputException(
        ("'%s' is unknown. A formula has %snumbers, + - * / ^, and the functions %s,"
                + " min and max. Write a product with *, as in 4*log2(n).")
            .formatted(
                word,
                variables.stream().map(name -> name + ", ").collect(joining()),
                String.join(", ", new TreeSet<>(UNARY.keySet()))));
  }

  @Override
  protected Term evaluate(Operator operator, Iterator<Term> operands, @Nullable Object unused) {
    Term first = operands.next();
    return operands.hasNext()
        ? folded(operator.getSymbol(), first, operands)
        : values -> -first.at(values);
  }

  @Override
  protected Term evaluate(Function function, Iterator<Term> arguments, @Nullable Object unused) {
    Term first = arguments.next();
    DoubleUnaryOperator unary = UNARY.get(function.getName());
    return unary == null
        ? folded(function.getName(), first, arguments)
        : values -> unary.applyAsDouble(first.at(values));
  }

  private static Term folded(String name, Term left, Iterator<Term> rest) {
    if (!rest.hasNext()) {
      return left;
    }
    DoubleBinaryOperator operation = requireNonNull(BINARY.get(name));
    Term right = rest.next();
    return folded(name, values -> operation.applyAsDouble(left.at(values), right.at(values)), rest);
  }
}
