package dev.dormouse.catalog;

import dev.dormouse.ending.Kind;
import dev.dormouse.engine.Job;
import dev.dormouse.experiment.Keys;
import dev.dormouse.graph.InputException;
import dev.dormouse.model.Algorithm;
import dev.dormouse.problem.Problems;
import dev.dormouse.support.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The bundled algorithms as one run's nodes get them by name. Each is made once. Internal. */
public final class Subroutines implements Job.Library {
  /** Its output holds ports, which no result can, so it is only a subroutine. */
  private static final String LDT = "ldt";

  private record Made(Algorithm<?> algorithm, Class<?> output) {}

  private final Setup setup;
  private final Algorithm<?> caller;
  private final Map<String, Made> made = new ConcurrentHashMap<>();

  /** For the algorithm that was made with some setup. */
  public Subroutines(Setup setup, Algorithm<?> caller) {
    this.setup = setup;
    this.caller = caller;
  }

  @Override
  @SuppressWarnings("unchecked") // Its class declares that output.
  public <T> Algorithm<T> find(String name, Class<T> output) {
    Made found = made.computeIfAbsent(name, this::make);
    if (!output.isAssignableFrom(found.output())) {
      throw new InputException(
          "Its output is of the type %s, not %s."
              .formatted(found.output().getSimpleName(), output.getSimpleName()));
    }
    return (Algorithm<T>) found.algorithm();
  }

  private Made make(String name) {
    if (!names().contains(name)) {
      throw new InputException("There is none. " + Spelling.hint(name, names()));
    }
    Optional<List<String>> allowed = Keys.ALLOW.in(setup.settings());
    if (allowed.isPresent() && !allowed.get().contains(name)) {
      throw new InputException(Kind.NOT_ALLOWED, rule(allowed.get()), null);
    }
    Algorithm<?> algorithm = build(name, setup.asKnownTo(caller));
    return new Made(algorithm, Problems.declaredOutput(algorithm).orElseThrow());
  }

  /** The names that a node may ask for. */
  public static List<String> names() {
    return Stream.concat(Catalog.names().stream(), Stream.of(LDT)).toList();
  }

  /** The algorithm of one of those names. */
  public static Algorithm<?> build(String name, Setup setup) {
    return name.equals(LDT)
        ? TreeFamily.ldt(setup)
        : Catalog.named(name).orElseThrow().build(setup);
  }

  /** Says which of them are allowed. */
  public static String rule(List<String> allowed) {
    return "The assignment allows "
        + (allowed.isEmpty() ? "no bundled algorithm" : "only " + String.join(", ", allowed))
        + ".";
  }
}
