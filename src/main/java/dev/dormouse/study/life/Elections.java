package dev.dormouse.study.life;

import dev.dormouse.ending.Failure;
import dev.dormouse.ending.Kind;
import dev.dormouse.engine.Counter;
import dev.dormouse.engine.Output;
import dev.dormouse.engine.Tally;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.RadioNote;
import dev.dormouse.experiment.Result;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.Graphs;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.SplitMix;
import dev.dormouse.graph.read.Loading;
import dev.dormouse.problem.Mis;
import dev.dormouse.study.Note;
import dev.dormouse.study.Runner;
import dev.dormouse.usercode.UserAlgorithm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The elections of one life. Each is a real run among some of the nodes, with a seed of its own.
 */
final class Elections {
  private final Runner runner;
  private final LoadedGraph network;
  private final Settings settings;
  private final boolean isUsers;
  private final SplitMix seeds;
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<RadioNote> radioNotes = EnumSet.noneOf(RadioNote.class);
  private long held;
  private long damaged;
  private long work;
  private Optional<Failure> failure = Optional.empty();

  /** The graph among the last election's nodes, which are mostly the next one's too. */
  private Graph among;

  private int[] lastVoters;

  Elections(Runner runner, LoadedGraph network, Settings given) {
    this.runner = runner;
    this.network = network;
    Optional<UserAlgorithm> own = runner.algorithm(given).userCode();
    isUsers = own.isPresent();
    // A user's scheme with a checker need not choose an MIS. All others must.
    boolean hasChecker =
        own.filter(code -> code.isChecker() || Keys.CHECKER.in(given).isPresent()).isPresent();
    Settings judged =
        hasChecker ? given : Keys.CHECKER.set(Keys.PROBLEM.set(given, Mis.NAME), "none");
    settings = Keys.CAPACITY.set(Keys.EVERY.set(judged, "none"), "auto");
    seeds = new SplitMix(given.seed(), SplitMix.PERIOD_STREAM);
    among = network.graph();
    lastVoters = IntStream.range(0, among.vertices()).toArray();
  }

  /**
   * Holds one. Vertex i of the result is the i-th voter.
   *
   * @param inputs by their names, the numbers that each vertex of the whole network reads
   */
  Result hold(int[] voters, Map<String, IntToDoubleFunction> inputs) {
    if (!Arrays.equals(voters, lastVoters)) {
      among = Graphs.among(network.graph(), voters);
      lastVoters = voters;
    }
    Graph informed = among;
    for (Map.Entry<String, IntToDoubleFunction> input : inputs.entrySet()) {
      informed =
          Graphs.withInput(
              informed,
              input.getKey(),
              IntStream.of(voters).mapToDouble(input.getValue()).toArray());
    }
    LoadedGraph input = Loading.changed(network, informed, List.of());
    Result result =
        runner.run(input, Keys.SEED.set(settings, Long.toString(seeds.nextLong(1L << 53))));
    held++;
    work += result.execution().sum(Counter.AWAKE_ROUNDS) + result.sent();
    warnings.addAll(result.warnings());
    radioNotes.addAll(RadioNote.of(result));
    damaged += result.damagedByFaults() ? 1 : 0;
    failure = failureOf(result, input);
    return result;
  }

  /** An election that lost messages have spoilt stands as it came out, if they are its cause. */
  private Optional<Failure> failureOf(Result result, LoadedGraph input) {
    if (result.damagedByFaults()) {
      return isUsers
          ? failureOf(runner.run(input, Keys.LOSS.set(result.settings(), "0")), input)
              .map(why -> why.saying("It fails without lost messages too. " + why.sentence()))
          : Optional.empty();
    } else if (!result.valid()) {
      boolean isNoMis =
          isUsers && result.misSize().isPresent() && Keys.CHECKER.in(settings).isEmpty();
      return result
          .report()
          .failure()
          .map(
              why ->
                  isNoMis
                      ? why.saying(
                          why.sentence()
                              + " If the heads are not meant to be an MIS, implement Checker, or give --checker.")
                      : why);
    }
    boolean choosesHeads =
        result.misSize().isPresent()
            || result.execution().tallies().stream()
                .map(Tally::output)
                .allMatch(output -> output == null || output.value() instanceof Boolean);
    return choosesHeads
        ? Optional.empty()
        : Optional.of(
            Failure.of(Kind.WRONG_OUTPUT, "Its outputs must be Boolean, with true for a head."));
  }

  /** Whether an election has made a voter a head. */
  static boolean isHead(Result result, int voter) {
    Output<?> output = result.execution().tallies().get(voter).output();
    return result.inMis(voter) || (output != null && output.value().equals(true));
  }

  /** Why the last election is a fault of the algorithm, if it is. */
  Optional<Failure> failure() {
    return failure;
  }

  double damagedShare() {
    return (double) damaged / held;
  }

  /** The awake rounds and the messages of all elections so far. */
  long work() {
    return work;
  }

  List<Note> notes() {
    List<Note> notes = new ArrayList<>(Note.About.RADIO.notes(radioNotes));
    notes.addAll(Note.About.CODE.notes(warnings));
    return notes;
  }
}
