package dev.dormouse.experiment;

import static dev.dormouse.experiment.SettingRule.DURATION;
import static dev.dormouse.experiment.SettingRule.FLAG;
import static dev.dormouse.experiment.SettingRule.OPTIONAL_TEXT;
import static dev.dormouse.experiment.SettingRule.TEXT;
import static dev.dormouse.experiment.SettingRule.count;
import static dev.dormouse.experiment.SettingRule.number;
import static dev.dormouse.experiment.SettingRule.oneOf;
import static dev.dormouse.experiment.SettingRule.text;
import static dev.dormouse.experiment.SettingRule.whole;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigValue;
import dev.dormouse.engine.Delivery;
import dev.dormouse.engine.Environment;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.Limits;
import dev.dormouse.graph.generate.GraphClass;
import dev.dormouse.graph.read.GraphSource;
import dev.dormouse.graph.read.draft.Format;
import dev.dormouse.graph.read.draft.ReadOptions;
import dev.dormouse.graph.read.text.LineRange;
import dev.dormouse.model.Channel;
import dev.dormouse.problem.Problems;
import dev.dormouse.support.Spelling;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Every setting. The defaults, with their meaning, are in {@code reference.conf}. Internal. */
public final class Keys {
  private static final SortedMap<String, Key<?>> ALL = new TreeMap<>();

  private static final SettingRule<Optional<Double>> POWER =
      new SettingRule<>("a power with its unit, such as 1.5mW, 75uW or 0.2W", Batteries::watts)
          .orEmpty("auto");
  public static final long MOST_BITS_FACTOR = 1_000_000;
  private static final long MOST = Long.MAX_VALUE;
  private static final long BILLION = 1_000_000_000;
  private static final long LARGEST_ID = 1L << 62;

  public static final Key<String> ALGORITHM =
      naming("algorithm", TEXT, "the algorithm's source", Keys::sourceFile);
  public static final Key<Optional<String>> CLASSPATH =
      naming("classpath", OPTIONAL_TEXT, "on the --classpath", Keys::entries);
  public static final Key<Optional<String>> PROBLEM =
      key("problem", oneOf(Problems.names().toArray(String[]::new)).orEmpty("auto"));
  public static final Key<Optional<String>> CHECKER =
      naming(
          "checker",
          OPTIONAL_TEXT,
          "the checker's source",
          name -> name.map(Keys::sourceFile).orElse(List.of()));
  public static final Key<Optional<List<String>>> ALLOW =
      key(
          "allow",
          TEXT.map(names -> List.of(StringUtils.split(names, ", ")))
              .or("none", List.of())
              .orEmpty("auto"));
  public static final Key<Optional<Integer>> COLOURS =
      key("colouring.colours", count(1, Integer.MAX_VALUE).orEmpty("auto"));
  public static final Key<List<Claim>> CLAIMS = key("claims", SettingRule.listOf(Claim::parse));
  public static final Key<Optional<String>> SOURCE = key("source", TEXT.orEmpty("none"));

  /** The source that the seed picks. */
  public static final String ANY_SOURCE = "any";

  public static final Key<List<String>> GRAPHS =
      add(
          new Key<>(
              "search.graphs",
              SettingRule.listOf(graph -> graph),
              false,
              "a graph of the search",
              Keys::graphFiles));
  public static final Key<GraphClass> ON = placement("search.on", TEXT.map(GraphClass::parse));
  public static final Key<Integer> RUNS = placement("search.runs", count(1, 1_000_000));
  public static final Key<String> WORST_OF = placement("worst.of", TEXT.map(Measure::column));
  public static final Key<List<String>> WORST_SIZES =
      placement("worst.sizes", SettingRule.listOf(size -> size));
  public static final Key<Integer> GRADE_SEEDS = placement("grade.seeds", count(1, 100_000));
  public static final Key<Duration> GRADE_TIME = placement("grade.time", DURATION);
  public static final Key<Long> GRADE_MEBIBYTES = placement("grade.memory", SettingRule.MEBIBYTES);

  public static final Key<Boolean> STRICT = key("strict", FLAG);
  public static final Key<Long> SEED = key("seed", whole(Long.MIN_VALUE, MOST));
  public static final Key<Optional<TieRequest>> TIE =
      key(
          "random.tie",
          new SettingRule<>(
                  "the number of a draw from 1 and two different vertices, such as 1,a,b",
                  TieRequest::parse)
              .orEmpty("none"));
  public static final Key<String> RADIO =
      naming("radio", TEXT, "the radio profile", RadioProfiles::files);

  public static final Key<Optional<Bound>> SIZE_BOUND =
      key("model.size-bound", Bound.rule(2, LARGEST_ID));

  public static final Key<Optional<Long>> DEGREE_BOUND =
      auto("model.degree-bound", 0, Limits.VERTICES);
  public static final Key<String> BANDWIDTH = key("model.bandwidth", oneOf("congest", "local"));
  public static final Key<Long> BITS_FACTOR = key("model.bits-factor", whole(1, MOST_BITS_FACTOR));
  public static final Key<Channel> CHANNEL = key("model.channel", oneOf(Channel.values()));
  public static final Key<String> PORT_ORDER =
      key("ports.order", oneOf("input", "random", "oriented"));
  public static final Key<Optional<Bound>> ID_BOUND = key("ids.bound", Bound.rule(1, LARGEST_ID));
  public static final Key<String> ID_ORDER =
      key("ids.order", oneOf("random", "ascending", "descending"));

  public static final Key<Optional<Double>> LOSS =
      key("links.loss", number(0, 1).orEmpty("measured"));
  public static final Key<Integer> REPEATS = key("links.repeats", count(1, 1000));
  public static final Key<Double> CRASHES = key("faults.crashes", number(0, 1));
  public static final Key<Long> CRASH_BY = key("faults.crash-by", whole(1, LARGEST_ID));
  public static final Key<Environment.CrashClock> CRASH_CLOCK =
      key("faults.crash-clock", oneOf(Environment.CrashClock.values()));

  public static final Key<Optional<Duration>> EVERY =
      key("battery.every", DURATION.orEmpty("none"));
  public static final Key<Optional<String>> CAPACITY =
      key(
          "battery.capacity",
          text("a charge or an energy, such as 2400mAh, 7.2Wh or 25000J", Batteries::isCapacity)
              .orEmpty("auto"));

  public static final Key<Optional<Double>> HEAD_POWER = key("lifetime.head-power", POWER);
  public static final Key<Optional<Double>> MEMBER_POWER = key("lifetime.member-power", POWER);
  public static final Key<Optional<Double>> POWER_PER_MEMBER =
      key("lifetime.power-per-member", POWER.or("0", Optional.of(0.0)));
  public static final Key<Optional<String>> MAINS = key("lifetime.mains", OPTIONAL_TEXT);
  public static final Key<Optional<String>> GATEWAY = key("lifetime.gateway", OPTIONAL_TEXT);
  public static final Key<Boolean> ALLOW_HOURS = key("lifetime.allow-hours", FLAG);

  public static final Key<Optional<Long>> ROUND_LIMIT =
      key("limits.rounds", whole(0, MOST).orEmpty("none"));
  public static final Key<Optional<Long>> AWAKE_LIMIT =
      key("limits.awake-rounds", whole(0, MOST).or("none", MOST).orEmpty("auto"));
  public static final Key<Duration> TURN_TIME = key("limits.turn-time", DURATION);

  public static final Key<Optional<Long>> LDT_COMPONENT_BOUND =
      auto("ldt.component-bound", 1, Limits.VERTICES);

  public static final Key<Optional<String>> MST_KEEP =
      key("mst.keep", oneOf("lightest", "heaviest").orEmpty("auto"));

  public static final Key<Double> GROUP_FACTOR = key("awake-mis.group-factor", number(0.001, 1e9));
  public static final Key<Optional<Long>> BATCHES_PER_GROUP =
      auto("awake-mis.batches-per-group", 1, BILLION);
  public static final Key<Optional<Long>> BATCH_COMPONENT_BOUND =
      auto("awake-mis.component-bound", 1, Limits.VERTICES);
  public static final Key<Optional<Long>> DRAWN_ID_BOUND =
      auto("awake-mis.id-bound", 1, LARGEST_ID);

  public static final Key<Integer> BRISK_DEPTH = key("awake-mis-brisk.depth", count(0, 16));
  public static final Key<Optional<Long>> BRISK_WINDOW = auto("awake-mis-brisk.window", 1, BILLION);

  public static final Key<Optional<Long>> BRISK_CAP =
      key("awake-mis-brisk.cap", whole(0, BILLION).or("none", MOST).orEmpty("auto"));

  public static final Key<String> BRISK_NET =
      key("awake-mis-brisk.net", oneOf("awake-mis", "sieve-mis"));

  public static final Key<Optional<Long>> SIEVE_TURNS =
      auto("sieve-mis.turns-per-stage", 0, BILLION);

  public static final Key<Optional<Long>> LEAN_DEPTH = auto("awake-mis-lean.depth", 0, 16);
  public static final Key<Integer> LEAN_HEAD =
      key("awake-mis-lean.head", count(1, Limits.VERTICES));
  public static final Key<Optional<Long>> LEAN_SLOTS = auto("awake-mis-lean.slots", 1, BILLION);
  public static final Key<Integer> LEAN_TIE_ROUNDS =
      key("awake-mis-lean.tie-rounds", count(0, 1000));

  public static final Key<String> ENGINE = placement("engine", oneOf("actors", "sequential"));
  public static final Key<Optional<String>> PYTHON = placement("python", OPTIONAL_TEXT);
  public static final Key<Optional<Integer>> THREADS =
      placement("threads", count(1, 1024).orEmpty("auto"));
  public static final Key<Optional<Delivery>> DELIVERY =
      placement("actors.delivery", oneOf(Delivery.values()).orEmpty("auto"));
  public static final Key<Integer> WORKERS = placement("cluster.workers", count(0, 1000));
  public static final Key<Integer> LOCAL_WORKERS =
      placement("cluster.local-workers", count(0, 1000));
  public static final Key<Optional<String>> LISTEN = placement("cluster.listen", OPTIONAL_TEXT);
  public static final Key<Optional<String>> BIND = placement("cluster.bind", OPTIONAL_TEXT);
  public static final Key<Integer> ATTEMPTS = placement("cluster.attempts", count(1, 1000));
  public static final Key<Duration> JOIN_TIMEOUT = placement("cluster.join-timeout", DURATION);
  public static final Key<Duration> FAILURE_TIMEOUT =
      placement("cluster.failure-timeout", DURATION);
  public static final Key<Optional<String>> TLS =
      add(new Key<>("cluster.tls", OPTIONAL_TEXT, false, "one of the TLS keys", Keys::tlsFiles));
  public static final Key<Boolean> VERIFY_HOST_NAMES = placement("cluster.verify-host-names", FLAG);
  public static final Key<Boolean> INSECURE = placement("cluster.insecure", FLAG);

  // The graph readers cannot see this package, so they get the input settings as ReadOptions.
  static {
    key("format-version", text("1; a later format needs a later Dormouse", "1"::equals));
    key("input.format", oneOf(Format.names().toArray(String[]::new)).orEmpty("auto"));
    key("input.header", oneOf("auto", "yes", "no"));
    key("input.columns", TEXT);
    key("input.names", TEXT);
    key("input.member", TEXT);
    key(
        "input.lines",
        text("a range of lines, such as 10-13 or 10-", text -> LineRange.parse(text).isPresent())
            .orEmpty("auto"));
    key("input.pattern", TEXT);
    key("input.no-edge", TEXT);
    key("input.parallel", oneOf("auto", "mean", "best"));
    key("input.edge-value", TEXT);
    key("input.reverse-value", TEXT);
    key("input.better", oneOf("auto", "higher", "lower"));
    key("input.one-way", oneOf("drop", "keep"));
    key("input.min-value", number(-1e300, 1e300).orEmpty("none"));
    key("input.max-value", number(-1e300, 1e300).orEmpty("none"));
    key("input.min-delivery", number(0, 1).orEmpty("none"));
    key(
        "input.delimiter",
        text("one character, tab, space or auto", text -> text.matches("[^\"\\w]|tab|space|auto")));
    key("input.decimal", oneOf("auto", "point", "comma"));
    key(
        "input.encoding",
        text("an encoding such as UTF-8 or windows-1250", Charset::isSupported).orEmpty("auto"));
    key("input.radius", number(0, 1e100).orEmpty("none"));
    naming(
        "input.inputs",
        OPTIONAL_TEXT,
        "the table of --inputs",
        file -> file.stream().map(Path::of).toList());
  }

  private static final SettingRule<Double> PARAMETER = number(-1e300, 1e300);

  private Keys() {}

  private static <T> Key<T> add(Key<T> key) {
    ALL.put(key.name(), key);
    return key;
  }

  private static <T> Key<T> key(String name, SettingRule<T> rule) {
    return naming(name, rule, "", value -> List.of());
  }

  /** A whole number, or {@code auto}. */
  private static Key<Optional<Long>> auto(String name, long least, long most) {
    return key(name, whole(least, most).orEmpty("auto"));
  }

  /** A setting that names files. */
  private static <T> Key<T> naming(
      String name, SettingRule<T> rule, String role, Function<T, List<Path>> files) {
    return add(new Key<>(name, rule, true, role, files));
  }

  /**
   * A setting that says only where a run happens, or which runs are made. It cannot change a run's
   * result.
   */
  private static <T> Key<T> placement(String name, SettingRule<T> rule) {
    return add(new Key<>(name, rule, false, "", value -> List.of()));
  }

  /** The file that a name stands for, if it is that of a source file. */
  public static List<Path> sourceFile(String name) {
    return name.endsWith(".java") || name.endsWith(".py") ? List.of(Path.of(name)) : List.of();
  }

  private static List<Path> entries(Optional<String> classpath) {
    return classpath.stream()
        .flatMap(path -> Stream.of(path.split(File.pathSeparator)))
        .map(Path::of)
        .toList();
  }

  private static List<Path> graphFiles(List<String> graphs) {
    return graphs.stream().filter(graph -> !GraphSource.isGenerator(graph)).map(Path::of).toList();
  }

  private static List<Path> tlsFiles(Optional<String> folder) {
    return folder.stream()
        .flatMap(
            keys ->
                Stream.of("keystore.p12", "truststore.p12", "password")
                    .map(file -> Path.of(keys, file)))
        .toList();
  }

  /** All of them, by name. */
  public static Collection<Key<?>> all() {
    return Collections.unmodifiableCollection(ALL.values());
  }

  /** Whether the setting of some name can change a result. */
  public static boolean affectsResult(String name) {
    return !ALL.containsKey(name) || ALL.get(name).affectsResult();
  }

  /** Refuses an unknown key or a bad value, whether or not this run would use it. */
  static void check(String name, ConfigValue value, String where) {
    if (ALL.containsKey(name)) {
      ALL.get(name).rule().check(name, value, where);
    } else if (name.matches("parameters\\.[a-zA-Z][\\w-]*")) {
      PARAMETER.check(name, value, where);
    } else {
      List<String> below =
          ALL.keySet().stream().filter(known -> known.startsWith(name + ".")).toList();
      String hint = Spelling.hint(name, below.isEmpty() ? ALL.keySet() : below);
      throw new InputException(where + "There is no setting " + name + ". " + hint);
    }
  }

  /** The numbers for a user's algorithm. */
  public static Map<String, Double> parameters(Settings settings) {
    Map<String, Double> parameters = new HashMap<>();
    settings
        .block("parameters")
        .forEach((name, text) -> parameters.put(name, Double.valueOf(text)));
    return parameters;
  }

  /** What the {@code input} settings say about a graph. */
  public static ReadOptions readOptions(Settings settings) {
    return settings.readOptions();
  }

  static ReadOptions parseReadOptions(Settings settings) {
    Map<String, String> flags = settings.block("input");
    // Of the other flags, none says the same as auto. Of this one, it overrules the usual partner.
    boolean noReverse = "none".equals(flags.get("reverse-value"));
    flags.values().removeIf(text -> OPTIONAL_TEXT.reader().apply(text).orElseThrow().isEmpty());
    if (noReverse) {
      flags.put("reverse-value", "none");
    }
    return new ReadOptions(flags, LOSS.in(settings).isEmpty());
  }

  /** Whether links lose messages or vertices crash. */
  public static boolean injectFaults(Settings settings) {
    return LOSS.in(settings).orElse(1.0) > 0 || CRASHES.in(settings) > 0;
  }

  /** Whether some nodes are named that never run down. */
  public static boolean nameMains(Settings settings) {
    return MAINS.in(settings).isPresent() || GATEWAY.in(settings).isPresent();
  }

  /** The user's {@code pekko} block. */
  public static Config pekko(Settings settings) {
    return settings.pekko();
  }
}
