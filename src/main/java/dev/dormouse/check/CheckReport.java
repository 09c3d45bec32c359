package dev.dormouse.check;

import dev.dormouse.ending.Failure;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The checks that a run has passed, up to the first that it failed, and what its outputs show. */
public final class CheckReport {
  private final List<String> passed = new ArrayList<>();
  private final Map<String, Long> facts = new LinkedHashMap<>();
  private final Map<String, Double> realFacts = new LinkedHashMap<>();
  private final Map<String, String> caveats = new LinkedHashMap<>();
  private final Map<String, Long> damage = new LinkedHashMap<>();
  private final List<String> marks = new ArrayList<>();
  private @Nullable Failure failure;
  private @Nullable BitSet mis;
  private IntUnaryOperator parents = vertex -> -1;
  private IntUnaryOperator partners = vertex -> -1;
  private IntFunction<String> roles = vertex -> "";
  private final List<String> warnings = new ArrayList<>();
  private String checkedBy = "";
  private boolean outputChecked;
  private boolean failsWithoutFaults;

  /** Makes a check of the outputs, unless an earlier one has failed. */
  public CheckReport check(String name, Supplier<Optional<Failure>> check) {
    outputChecked = true;
    return checkCost(name, check);
  }

  /** Makes a check that does not look at the outputs. */
  public CheckReport checkCost(String name, Supplier<Optional<Failure>> check) {
    if (failure == null) {
      check.get().ifPresentOrElse(witness -> failure = witness, () -> passed.add(name));
    }
    return this;
  }

  /** Sets the reason why the run is not valid, in place of any other. */
  public CheckReport fail(Failure why) {
    failure = why;
    return this;
  }

  /** The same, for a reason that would have failed the run without any fault. */
  public CheckReport failWithoutFaults(Failure why) {
    failsWithoutFaults = true;
    return fail(why);
  }

  /** Whether the failure is of that kind. */
  public boolean failsWithoutFaults() {
    return failsWithoutFaults;
  }

  /** Adds a figure that the outputs show. */
  public CheckReport fact(String name, long value) {
    facts.put(name, value);
    return this;
  }

  /** Adds the number of nodes with a mark. It never takes the place of a figure of the checks. */
  public CheckReport mark(String name, long nodes) {
    if (has(name)) {
      return mark("marked" + StringUtils.capitalize(name), nodes);
    }
    marks.add(name);
    return fact(name, nodes);
  }

  /** The names of the facts that count marked nodes. */
  public List<String> marks() {
    return List.copyOf(marks);
  }

  /** Whether there is a figure of some name. */
  public boolean has(String fact) {
    return facts.containsKey(fact) || realFacts.containsKey(fact);
  }

  /** Adds a figure that need not be whole. */
  public CheckReport realFact(String name, double value) {
    realFacts.put(name, value);
    return this;
  }

  /** Adds what a reader must know beside one of the figures, if there is anything. */
  public CheckReport caveat(String fact, Optional<String> sentence) {
    sentence.ifPresent(said -> caveats.put(fact, said));
    return this;
  }

  /** Those sentences, by the names of their figures. */
  public Map<String, String> caveats() {
    return Collections.unmodifiableMap(caveats);
  }

  /** The figures that need not be whole. */
  public Map<String, Double> realFacts() {
    return Collections.unmodifiableMap(realFacts);
  }

  /**
   * Makes a check of the outputs that fails at the first witness, and counts all witnesses as one
   * kind of harm.
   */
  public CheckReport checkAndCount(String name, String harm, Supplier<Stream<Failure>> witnesses) {
    return check(name, () -> witnesses.get().findFirst())
        .damage(harm, failure == null ? 0 : witnesses.get().count());
  }

  /** Counts one kind of harm. */
  public CheckReport damage(String name, long count) {
    damage.put(name, count);
    return this;
  }

  /** Those counts. */
  public Map<String, Long> damage() {
    return Collections.unmodifiableMap(damage);
  }

  /** Takes over the set that the outputs claim to be an MIS. */
  public CheckReport claims(BitSet members) {
    mis = members;
    return this;
  }

  /**
   * Takes the trees that the outputs claim: each vertex's parent, the vertex itself at a root, or
   * −1 outside all trees.
   */
  public CheckReport parents(IntUnaryOperator claimed) {
    parents = claimed;
    return this;
  }

  /** That parent. */
  public int parent(int vertex) {
    return parents.applyAsInt(vertex);
  }

  /** Takes the matching that the outputs claim: each vertex's partner, or −1. */
  public CheckReport partners(IntUnaryOperator claimed) {
    partners = claimed;
    return this;
  }

  /** That partner. */
  public int partner(int vertex) {
    return partners.applyAsInt(vertex);
  }

  /**
   * Takes what each vertex's output makes it, such as "leader" or "colour 3", or an empty text. A
   * picture gives each role a colour.
   */
  public CheckReport roles(IntFunction<String> claimed) {
    roles = claimed;
    return this;
  }

  /** That role. */
  public String role(int vertex) {
    return roles.apply(vertex);
  }

  /** Adds some sentences on what seems wrong with a user's code. */
  public CheckReport warn(List<String> sentences) {
    warnings.addAll(sentences);
    return this;
  }

  /** Those sentences. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Names the problem or the checker that the outputs were judged by. */
  public CheckReport checkedBy(String judge) {
    checkedBy = judge;
    return this;
  }

  /** That name, or an empty text. */
  public String checkedBy() {
    return outputChecked || failure != null ? checkedBy : "";
  }

  /** The names of the checks that passed. */
  public List<String> passed() {
    return List.copyOf(passed);
  }

  /** The figures, in the order in which they were added. */
  public Map<String, Long> facts() {
    return Collections.unmodifiableMap(facts);
  }

  /** Why the run is not valid, with a witness. */
  public Optional<Failure> failure() {
    return Optional.ofNullable(failure);
  }

  /** The claimed set, which nobody changes. */
  public Optional<BitSet> mis() {
    return Optional.ofNullable(mis);
  }

  /** Says that a check could not be made, so that the others do not verify the outputs. */
  public CheckReport skipCheck() {
    outputChecked = failure != null && outputChecked;
    return this;
  }

  /** Whether the checks have looked at the outputs. */
  public boolean outputChecked() {
    return outputChecked;
  }
}
