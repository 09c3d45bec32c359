package dev.dormouse.experiment;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigValue;
import dev.dormouse.graph.InputException;
import dev.dormouse.support.Hashes;
import dev.dormouse.support.Spelling;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Finds and reads radio profiles. Internal. */
public final class RadioProfiles {
  /** The names of the bundled profiles. */
  public static final List<String> BUNDLED = List.of("nrf52840", "cc2420", "tsch");

  private static final List<String> KEYS =
      List.of(
          "format-version",
          "transmit-mw",
          "listen-mw",
          "sleep-mw",
          "wake-up-uj",
          "bits-per-second",
          "round-ms",
          "frame-bits",
          "guard-uj",
          "send-uj",
          "volts",
          "battery-mah");

  /** The keys that format 2 added, with what they are in a profile that lacks them. */
  private static final Map<String, Double> OPTIONAL =
      Map.of("guard-uj", 0.0, "send-uj", 0.0, "volts", Radio.USUAL_VOLTS, "battery-mah", 0.0);

  private RadioProfiles() {}

  /** The file that a profile's name stands for, unless it is a bundled one. */
  private static Optional<Path> file(String name) {
    return Stream.of(name, "conf/radios/" + name + ".conf")
        .map(File::new)
        .filter(File::isFile)
        .map(File::toPath)
        .findFirst();
  }

  /** That file and all that it includes. */
  static List<Path> files(String name) {
    return file(name).map(ConfigFiles::filesOf).orElse(List.of());
  }

  /** A hash of a profile's figures, wherever they come from and however they are written. */
  public static String fingerprint(String name) {
    load(name); // Refuses a profile that lacks a figure.
    Map<String, Double> figures = new TreeMap<>();
    Config profile = read(name);
    profile
        .entrySet()
        .forEach(entry -> figures.put(entry.getKey(), profile.getDouble(entry.getKey())));
    return Hashes.ofText(figures.toString());
  }

  private static Config read(String name) {
    Optional<Path> file = file(name);
    String lower = name.toLowerCase(Locale.ROOT);
    if (file.isEmpty() && Radio.class.getResource("radios/" + lower + ".conf") == null) {
      throw new InputException(
          "There is no radio profile or file " + name + ". " + Spelling.hint(name, BUNDLED));
    }
    Config all =
        file.map(ConfigFiles::read)
            .orElseGet(
                () -> ConfigFactory.parseResources(Radio.class, "radios/" + lower + ".conf"));
    ConfigFiles.forEachValue(all.root(), "", RadioProfiles::check);
    return all;
  }

  static Radio load(String name) {
    Config all = read(name);
    ToDoubleFunction<String> figure =
        key -> {
          if (!all.hasPath("radio." + key) && OPTIONAL.containsKey(key)) {
            return OPTIONAL.get(key);
          } else if (!all.hasPath("radio." + key)) {
            throw new InputException("The radio profile " + name + " lacks radio." + key + ".");
          }
          return all.getDouble("radio." + key);
        };
    double[] values = KEYS.stream().skip(1).mapToDouble(figure).toArray();
    return new Radio(
        name,
        values[0],
        values[1],
        values[2],
        values[3],
        values[4],
        values[5],
        values[6],
        values[7],
        values[8],
        values[9],
        values[10]);
  }

  private static void check(String key, ConfigValue value) {
    List<String> known = KEYS.stream().map(name -> "radio." + name).toList();
    if (!known.contains(key)) {
      throw new InputException(
          ConfigFiles.where(value) + "A radio has no " + key + ". " + Spelling.hint(key, known));
    }
    SettingRule<?> rule =
        key.endsWith("version")
            ? SettingRule.text(
                "1 or 2; a later format needs a later Dormouse", text -> text.matches("[12]"))
            : SettingRule.number(key.matches(".*(second|ms|volts)") ? 1e-9 : 0, 1e15);
    rule.check(key, value, ConfigFiles.where(value));
  }
}
