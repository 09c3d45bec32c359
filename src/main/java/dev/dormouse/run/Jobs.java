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
import dev.dormouse.engine.Draw;
import dev.dormouse.engine.Environment;
import dev.dormouse.engine.Job;
import dev.dormouse.engine.Tie;
import dev.dormouse.engine.Watchdog;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.InputException;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Channel;
import dev.dormouse.usercode.CodeFault;
import dev.dormouse.usercode.Unusable;
import dev.dormouse.usercode.UserAlgorithm;
import java.util.Base64;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;

/** Makes a run's job, and from the job's spec the same one on a worker. */
final class Jobs {
  private Jobs() {}

  static Job of(Setup setup, Description description, BitSet traced, Tie tie) {
    Algorithm<?> algorithm = description.build(setup);
    if (!CodeFault.<Boolean>ask("needsIds", algorithm::needsIds)) {
      // Only an instance can say that it is anonymous, and this one was made knowing I.
      setup.hideIds();
      algorithm = description.build(setup);
    }
    Set<Channel> channels = CodeFault.ask("channels", algorithm::channels);
    if (!channels.contains(setup.channel())) {
      String fitting = channels.stream().sorted().map(Channel::toString).collect(joining(" or "));
      throw new InputException(
          description.name()
              + " is written for model.channel="
              + fitting
              + ", and the channel is "
              + setup.channel()
              + ".",
          description.userCode().isPresent() ? new Unusable() : null);
    }
    Environment environment = setup.environment();
    Settings settings = setup.settings();
    // A bundled algorithm always ends, unless a tie is forced on it. Any other is stopped within
    // seconds, unless it states a bound.
    long patience = Math.max(1000, Math.min(100_000, 5_000_000 / Math.max(1, setup.vertices())));
    boolean bundled = description.userCode().isEmpty();
    long awakeLimit =
        bundled && Keys.TIE.in(settings).isEmpty()
            ? Long.MAX_VALUE
            : Math.max(
                patience,
                CodeFault.<OptionalLong>ask("awakeBound", algorithm::awakeBound).orElse(0));
    return new Job(
        algorithm,
        new Subroutines(
            setup,
            algorithm,
            name -> description.userCode().ifPresent(code -> code.checkMayCall(name))),
        setup.network(),
        CodeFault.<Boolean>ask("needsDegreeBound", algorithm::needsDegreeBound)
            ? setup.degreeBound()
            : 0,
        environment,
        settings.seed(),
        tie,
        Keys.ROUND_LIMIT.in(settings).orElse(Long.MAX_VALUE),
        Keys.AWAKE_LIMIT.in(settings).orElse(awakeLimit),
        traced,
        bundled ? Optional.empty() : Optional.of(new Watchdog(Keys.TURN_TIME.in(settings))),
        () -> spec(setup, description, traced, (Tie.Forced) tie));
  }

  private static String spec(Setup setup, Description description, BitSet traced, Tie.Forced tie) {
    ObjectNode spec =
        JsonNodeFactory.instance
            .objectNode()
            .put("vertices", setup.vertices())
            .put("maxDegree", setup.maxDegree())
            .put("higherIsBetter", setup.higherIsBetter())
            .put("fingerprint", fingerprint(description))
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

  /** A worker finds code only where its own settings say. None comes from the coordinator. */
  static Job fromSpec(String spec, Settings worker) {
    // As JSON, since HOCON could ask this JVM to include a file or a URL.
    Config parsed =
        ConfigFactory.parseString(spec, ConfigParseOptions.defaults().setSyntax(ConfigSyntax.JSON));
    Settings settings =
        Keys.CLASSPATH.set(
            Settings.defaults().with(parsed.withOnlyPath("dormouse")),
            worker.text(Keys.CLASSPATH.name()));
    String name = Keys.ALGORITHM.in(settings);
    if (UserAlgorithm.isSource(name) && !UserAlgorithm.isSource(Keys.ALGORITHM.in(worker))) {
      throw new InputException("Start it with --algorithm and its own copy of " + name + ".");
    }
    Description description =
        Catalog.find(
            UserAlgorithm.isSource(name)
                ? Keys.ALGORITHM.set(settings, Keys.ALGORITHM.in(worker))
                : settings);
    if (!fingerprint(description).equals(parsed.getString("fingerprint"))) {
      throw new InputException("Its copy of " + name + " differs from the coordinator's.");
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
            parsed.getLong("tie.value")));
  }
}
