package dev.dormouse.run;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigSyntax;
import dev.dormouse.catalog.Catalog;
import dev.dormouse.catalog.Description;
import dev.dormouse.catalog.Setup;
import dev.dormouse.catalog.Subroutines;
import dev.dormouse.ending.Kind;
import dev.dormouse.engine.Draw;
import dev.dormouse.engine.EngineException;
import dev.dormouse.engine.Environment;
import dev.dormouse.engine.Job;
import dev.dormouse.engine.Tie;
import dev.dormouse.engine.UserFault;
import dev.dormouse.engine.Watchdog;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.InputException;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Channel;
import dev.dormouse.usercode.CodeFinder;
import dev.dormouse.usercode.UserCode;
import java.util.Base64;
import java.util.BitSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes a run's job, and from the job's spec the same one on a worker. */
final class Jobs {
  private Jobs() {}

  static Job of(Setup setup, Description description, BitSet traced, Tie tie, Patience patience) {
    Algorithm<?> algorithm = description.build(setup);
    if (!ask(algorithm, "needsIds", Algorithm::needsIds)) {
      // Only an instance can say that it is anonymous, and this one was made knowing I.
      setup.hideIds();
      algorithm = description.build(setup);
    }
    Set<Channel> channels = ask(algorithm, "channels", Algorithm::channels);
    if (!channels.contains(setup.channel())) {
      String fitting = channels.stream().sorted().map(Channel::toString).collect(joining(" or "));
      throw new InputException(
          description.userCode().isPresent() ? Kind.UNUSABLE : Kind.REFUSED,
          description.name()
              + " is written for model.channel="
              + fitting
              + ", and the channel is "
              + setup.channel()
              + ".",
          null);
    }
    Environment environment = setup.environment();
    Settings settings = setup.settings();
    // A bundled algorithm always ends, unless a tie is forced on it. Any other is stopped in
    // time, unless it states a bound.
    boolean bundled = description.userCode().isEmpty();
    long awakeLimit =
        bundled && Keys.TIE.in(settings).isEmpty()
            ? Long.MAX_VALUE
            : Math.max(
                patience.awakeRounds(),
                ask(algorithm, "awakeBound", Algorithm::awakeBound).orElse(0));
    return new Job(
        algorithm,
        new Subroutines(setup, algorithm),
        setup.network(),
        ask(algorithm, "needsDegreeBound", Algorithm::needsDegreeBound) ? setup.degreeBound() : 0,
        environment,
        settings.seed(),
        tie,
        Keys.ROUND_LIMIT.in(settings).orElse(Long.MAX_VALUE),
        Keys.AWAKE_LIMIT.in(settings).orElse(awakeLimit),
        traced,
        bundled
            ? Optional.empty()
            : Optional.of(new Watchdog(patience.turnTime(), algorithm.getClass())),
        () -> spec(setup, description, traced, (Tie.Forced) tie, patience));
  }

  /** Calls one of the methods by which an algorithm describes itself, which must return a value. */
  static <T> T ask(
      Algorithm<?> algorithm, String method, Function<Algorithm<?>, @Nullable T> call) {
    T answer;
    try {
      answer = call.apply(algorithm);
    } catch (Throwable thrown) {
      throw UserFault.error("The algorithm's " + method + "()", thrown, algorithm.getClass());
    }
    if (answer == null) {
      throw new EngineException(
          Kind.BROKE_A_RULE,
          "The algorithm's " + method + "() returned null. To say nothing, do not override it.",
          null);
    }
    return answer;
  }

  private static String spec(
      Setup setup, Description description, BitSet traced, Tie.Forced tie, Patience patience) {
    ObjectNode spec =
        JsonNodeFactory.instance
            .objectNode()
            .put("vertices", setup.vertices())
            .put("maxDegree", setup.maxDegree())
            .put("higherIsBetter", setup.higherIsBetter())
            .put("patience", patience.awakeRounds())
            .put("fingerprint", fingerprint(description))
            .put("runtime", runtime(description))
            .put("traced", Base64.getEncoder().encodeToString(traced.toByteArray()));
    spec.putObject("tie")
        .put("number", tie.number())
        .put("first", tie.first())
        .put("second", tie.second())
        .put("kind", tie.kind().name())
        .put("value", tie.value());
    return spec.putRawValue("dormouse", new RawValue(setup.settings().toJson())).toString();
  }

  private static String fingerprint(Description description) {
    return description.fingerprint().orElse("bundled");
  }

  private static String runtime(Description description) {
    return description.userCode().flatMap(UserCode::runtime).orElse("Java");
  }

  /** A worker finds code only where its own settings say. None comes from the coordinator. */
  static Job fromSpec(String spec, Settings worker) {
    // As JSON, since HOCON could ask this JVM to include a file or a URL.
    Config parsed =
        ConfigFactory.parseString(spec, ConfigParseOptions.defaults().setSyntax(ConfigSyntax.JSON));
    Settings settings =
        Keys.CLASSPATH.set(
            Keys.PYTHON
                .set(Settings.defaults(), worker.text(Keys.PYTHON.name()))
                .with(parsed.withOnlyPath("dormouse").withoutPath("dormouse.python")),
            worker.text(Keys.CLASSPATH.name()));
    String name = Keys.ALGORITHM.in(settings);
    if (CodeFinder.isSource(name) && !CodeFinder.isSource(Keys.ALGORITHM.in(worker))) {
      throw new InputException("Start it with --algorithm and its own copy of " + name + ".");
    }
    Description description =
        Catalog.find(
            CodeFinder.isSource(name)
                ? Keys.ALGORITHM.set(settings, Keys.ALGORITHM.in(worker))
                : settings);
    if (!fingerprint(description).equals(parsed.getString("fingerprint"))) {
      throw new InputException("Its copy of " + name + " differs from the coordinator's.");
    } else if (!runtime(description).equals(parsed.getString("runtime"))) {
      throw new InputException(
          "It has %s, and the coordinator has %s. Start it with the same, by --python."
              .formatted(runtime(description), parsed.getString("runtime")));
    }
    return of(
        new Setup(
            settings,
            parsed.getInt("vertices"),
            parsed.getInt("maxDegree"),
            parsed.getBoolean("higherIsBetter")),
        description,
        BitSet.valueOf(Base64.getDecoder().decode(parsed.getString("traced"))),
        new Tie.Forced(
            parsed.getInt("tie.number"),
            parsed.getInt("tie.first"),
            parsed.getInt("tie.second"),
            parsed.getEnum(Draw.Kind.class, "tie.kind"),
            parsed.getLong("tie.value")),
        new Patience(parsed.getLong("patience"), Keys.TURN_TIME.in(settings)));
  }
}
