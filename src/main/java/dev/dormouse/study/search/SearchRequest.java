package dev.dormouse.study.search;

import dev.dormouse.engine.EngineException;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.InputException;
import dev.dormouse.model.Channel;
import dev.dormouse.run.Runs;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a search is asked to do. Internal.
 *
 * @param settings those of every run, with the algorithm and the first seed
 * @param graphs the user's own graphs, as a command names them
 * @param runs the budget
 * @param connected whether to leave out the graphs that are not connected
 */
public record SearchRequest(Settings settings, List<String> graphs, int runs, boolean connected) {
  /** The budget, unless the user gives one. */
  public static final int USUAL_RUNS = 20_000;

  private static final int MOST_RUNS = 1_000_000;

  /** Refuses what no search could do. */
  public SearchRequest {
    if (runs < 1 || runs > MOST_RUNS) {
      throw new InputException(
          "--runs must be from 1 to "
              + MOST_RUNS
              + ". For a longer search, repeat it with a --seed beyond the seeds that it used.");
    } else if (Keys.TIE.in(settings).isPresent()) {
      throw new InputException(
          "A search forces ties of its own. Leave random.tie at none, or give it to dormouse run.");
    } else if (settings.onWorkers()) {
      throw new InputException("A search runs in one JVM, and takes no workers.");
    } else if (graphs.isEmpty() && needsItsOwnGraphs(settings)) {
      throw new InputException(
          "--inputs and links.loss=measured describe a graph of your own. Name it after the algorithm.");
    }
  }

  private static boolean needsItsOwnGraphs(Settings settings) {
    return Keys.readOptions(settings).inputs().isPresent() || Keys.LOSS.in(settings).isEmpty();
  }

  /** Whether the runs need values that only the user's graphs have. */
  boolean needsItsOwnGraphs() {
    return needsItsOwnGraphs(settings);
  }

  /** The settings without those that say how a file is read. */
  Settings forGeneratedGraphs() {
    Settings plain = settings;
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
        .map(
            channel ->
                new SearchRequest(Keys.CHANNEL.set(settings, channel), graphs, runs, connected))
        .orElse(this);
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
