package dev.dormouse.report.run;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dormouse.experiment.Claim;
import dev.dormouse.experiment.Energy;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Radio;
import dev.dormouse.experiment.Result;
import dev.dormouse.experiment.Settings;
import dev.dormouse.report.JsonReport;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code run --json} prints. */
public final class RunJson {
  private RunJson() {}

  /** A run's verdict, its cost and the settings that repeat it. */
  public static ObjectNode of(Result result) {
    Settings settings = result.settings();
    ObjectNode json = JsonReport.of(result.input());
    json.put("algorithm", Keys.ALGORITHM.in(settings))
        .put("seed", settings.seed())
        .put("engine", Keys.ENGINE.in(settings))
        .put("runtime", result.runtime().orElse(null))
        .put("delivery", result.delivery().orElse(null));
    json.put("valid", result.valid()).put("failure", result.failure().orElse(null));
    json.put("ending", result.ending().kind().toString());
    result.brokenClaims().forEach(json.putArray("brokenClaims")::add);
    json.put("outputChecked", result.outputChecked());
    json.put(
        "checkedBy", result.report().checkedBy().isEmpty() ? null : result.report().checkedBy());
    result.warnings().forEach(json.putArray("warnings")::add);
    result.checks().forEach(json.putArray("checks")::add);
    json.put(
        "misSize",
        result.misSize().isPresent() ? Integer.valueOf(result.misSize().getAsInt()) : null);
    json.putObject("awake")
        .put("max", result.maxAwake())
        .put("mean", result.meanAwake())
        .put(
            "bound",
            result.awakeBound().isPresent() ? Long.valueOf(result.awakeBound().getAsLong()) : null);
    json.put("rounds", result.rounds());
    int limit = result.network().bitLimit();
    json.putObject("messages")
        .put("sent", result.sent())
        .put("delivered", result.delivered())
        .put("lost", result.lost())
        .put("dropped", result.dropped())
        .put("collided", result.collided())
        .put("bits", result.bits())
        .put("maxBits", result.maxBits())
        .put("bitLimit", limit == Integer.MAX_VALUE ? null : Integer.valueOf(limit));
    ObjectNode damage = json.putObject("damage");
    Stream.of("conflicts", "uncovered", "crashed")
        .forEach(name -> damage.put(name, result.damage().get(name)));
    json.set("energy", of(result.energy()));
    Stream.concat(RunText.radioNotes(result).stream(), result.report().caveats().values().stream())
        .forEach(json.putArray("notes")::add);
    Claim.unjudged(result).forEach(json.withArrayProperty("notes")::add);
    result
        .battery()
        .ifPresent(
            battery ->
                json.putObject("battery")
                    .put("everySeconds", battery.everySeconds())
                    .put("joules", battery.joules())
                    .put("firstDays", orNull(battery.firstDays()))
                    .put("meanDays", orNull(battery.meanDays())));
    ObjectNode facts = json.putObject("facts");
    result.facts().forEach(facts::put);
    result.realFacts().forEach(facts::put);
    if (!result.cluster().isEmpty()) {
      result.cluster().forEach(json.putObject("cluster")::put);
    }
    json.put("digest", result.digest()).put("seconds", result.seconds());
    json.set("settings", JsonReport.of(settings));
    result.resolvedSettings().forEach(json.putObject("resolvedSettings")::put);
    return json;
  }

  private static ObjectNode of(Energy energy) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    Radio radio = energy.radio();
    json.putObject("radio")
        .put("name", radio.name())
        .put("transmitMw", radio.transmitMilliwatts())
        .put("listenMw", radio.listenMilliwatts())
        .put("sleepMw", radio.sleepMilliwatts())
        .put("wakeUpUj", radio.wakeUpMicrojoules())
        .put("bitsPerSecond", radio.bitsPerSecond())
        .put("roundMs", radio.roundMilliseconds())
        .put("frameBits", radio.frameBits())
        .put("guardUj", radio.guardMicrojoules())
        .put("sendUj", radio.sendMicrojoules())
        .put("volts", radio.volts());
    put(json.putObject("worst"), energy.worst());
    put(json.putObject("mean"), energy.mean());
    return json.put("seconds", energy.seconds())
        .put("overruns", energy.overruns())
        .put("crowded", energy.crowded())
        .put("busiestSeconds", energy.busiestSeconds())
        .put("longestSleepSeconds", energy.longestSleepSeconds());
  }

  private static void put(ObjectNode json, Energy.Joules joules) {
    json.put("total", joules.total())
        .put("awake", joules.awake())
        .put("transmit", joules.transmit())
        .put("listen", joules.listen());
    json.put("wakeUp", joules.wakeUp()).put("sleep", joules.sleep());
  }

  private static @Nullable Double orNull(OptionalDouble figure) {
    return figure.isPresent() ? Double.valueOf(figure.getAsDouble()) : null;
  }
}
