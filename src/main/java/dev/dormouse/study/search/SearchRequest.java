package dev.dormouse.study.search;

import dev.dormouse.catalog.Subroutines;
import dev.dormouse.engine.EngineException;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.Graphs;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.generate.GraphClass;
import dev.dormouse.model.Channel;
import dev.dormouse.run.Runs;
import dev.dormouse.support.Spelling;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a search is asked to do. Internal.
 *
 * @param settings those of every run, with the algorithm and the first seed
 * @param graphs the user's own graphs, as a command names them
 */
public record SearchRequest(Settings settings, List<String> graphs) {

  /** Refuses what no search could do. */
  public SearchRequest {
    for (String name : Keys.ALLOW.in(settings).orElse(List.of())) {
      if (!Subroutines.names().contains(name)) {
        throw new InputException(
            "--allow, or the setting allow, names %s, which is no bundled algorithm. %s"
                .formatted(name, Spelling.hint(name, Subroutines.names())));
      }
    }
    if (Keys.TIE.in(settings).isPresent()) {
      throw new InputException(
          "A search forces ties of its own. Leave random.tie at none, or give it to dormouse run.");
    } else if (settings.onWorkers()) {
      throw new InputException("A search runs in one JVM, and takes no workers.");
    } else if (graphs.isEmpty() && needsItsOwnGraphs(settings)) {
      throw new InputException(
          "--inputs, links.loss=measured and a --source by name describe a graph of your own."
              + " Name it after the algorithm."
              + (namesSource(settings) ? " With --source any, every graph can be tried." : ""));
    }
  }

  /** One on some graphs, or if there are none, on those of the setting {@code search.graphs}. */
  public static SearchRequest of(Settings settings, List<String> graphs) {
    return new SearchRequest(settings, graphs.isEmpty() ? Keys.GRAPHS.in(settings) : graphs);
  }

  /** The budget. */
  int runs() {
    return Keys.RUNS.in(settings);
  }

  /** The class of all graphs that are tried. */
  public GraphClass on() {
    return Keys.ON.in(settings);
  }

  private static boolean namesSource(Settings settings) {
    return Keys.SOURCE.in(settings).filter(source -> !source.equals(Keys.ANY_SOURCE)).isPresent();
  }

  private static boolean needsItsOwnGraphs(Settings settings) {
    return Keys.readOptions(settings).inputs().isPresent()
        || Keys.LOSS.in(settings).isEmpty()
        || namesSource(settings);
  }

  /** Whether the runs need values that only the user's graphs have. */
  boolean needsItsOwnGraphs() {
    return needsItsOwnGraphs(settings);
  }

  /** The settings without those that say how a file is read. */
  Settings forGeneratedGraphs() {
    Settings plain = namesSource(settings) ? Keys.SOURCE.set(settings, Keys.ANY_SOURCE) : settings;
    for (String key : settings.changes().keySet()) {
      plain = key.startsWith("input.") ? plain.with(key, Settings.defaults().text(key)) : plain;
    }
    return plain;
  }

  /**
   * The same on a radio channel, if the algorithm is written only for radios and none was named.
   */
  public SearchRequest onItsChannel(Runs made) {
    Trial lone = Trial.of("path:n=1", forGeneratedGraphs());
    return Stream.of(Channel.PORTS, Channel.RADIO_CD, Channel.RADIO)
        .map(Channel::toString)
        .filter(
            channel ->
                Keys.CHANNEL.in(settings) == Channel.PORTS
                    && isAccepted(lone.with(Keys.CHANNEL, channel), made))
        .findFirst()
        .map(channel -> new SearchRequest(Keys.CHANNEL.set(settings, channel), graphs))
        .orElse(this);
  }

  /** Whether the algorithm asks for IDs. */
  boolean givesIds(Runs made) {
    Trial lone = Trial.of("path:n=1", Keys.LOSS.set(forGeneratedGraphs(), "0"));
    try {
      return Graphs.nodeId(made.of(lone.input(), lone.settings()).input().graph(), 0).isPresent();
    } catch (InputException | EngineException fault) {
      return false; // The search meets it again.
    }
  }

  private static boolean isAccepted(Trial trial, Runs made) {
    try {
      made.of(trial.input(), trial.settings());
      return true;
    } catch (InputException refused) {
      return false;
    } catch (EngineException fault) {
      return true; // The search meets it again, and reports it.
    }
  }
}
