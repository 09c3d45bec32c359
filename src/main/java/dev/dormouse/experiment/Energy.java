package dev.dormouse.experiment;

import dev.dormouse.engine.Counter;
import dev.dormouse.engine.Execution;
import dev.dormouse.engine.Tally;

/**
 * The engine's counters as joules.
 *
 * @param radio the profile
 * @param worst the node that spends most
 * @param mean the mean over all nodes
 * @param seconds how long the run would take on that radio
 * @param overruns the nodes whose transmissions would not fit in their awake rounds
 * @param crowded the nodes that hear more in some round than its length allows
 * @param busiestSeconds the most time on the air of what one node hears in one round
 */
public record Energy(
    Radio radio,
    Joules worst,
    Joules mean,
    double seconds,
    long overruns,
    long crowded,
    double busiestSeconds) {
  /** An energy that says nothing of what nodes hear. */
  public Energy(Radio radio, Joules worst, Joules mean, double seconds, long overruns) {
    this(radio, worst, mean, seconds, overruns, 0, 0);
  }

  /**
   * A node's energy, by what it was spent on.
   *
   * @param transmit one send is one transmission, on however many ports
   * @param listen the rest of its awake rounds
   * @param wakeUp its changes from asleep to awake
   * @param sleep all other rounds, until the last node of the network has finished
   */
  public record Joules(double transmit, double listen, double wakeUp, double sleep) {
    private static final Joules NONE = new Joules(0, 0, 0, 0);

    /** All four parts. */
    public double total() {
      return transmit + listen + wakeUp + sleep;
    }

    /** All but sleep: what the node spends while it is awake. */
    public double awake() {
      return transmit + listen + wakeUp;
    }

    private Joules plus(Joules other, double weight) {
      return new Joules(
          transmit + weight * other.transmit,
          listen + weight * other.listen,
          wakeUp + weight * other.wakeUp,
          sleep + weight * other.sleep);
    }
  }

  /**
   * The worst node's joules if the network goes on sleeping until some seconds, at least {@link
   * #seconds}, have passed.
   */
  public double worstOver(double window) {
    return worst.total() + (window - seconds) * radio.sleepMilliwatts() / 1e3;
  }

  static Energy of(Radio radio, Execution execution) {
    long rounds = execution.max(Counter.LAST_ROUND);
    Joules worst = Joules.NONE;
    Joules mean = Joules.NONE;
    long overruns = 0;
    long crowded = 0;
    double busiest = 0;
    for (Tally tally : execution.tallies()) {
      Joules node = of(radio, tally, rounds);
      worst = node.total() > worst.total() ? node : worst;
      mean = mean.plus(node, 1.0 / execution.tallies().size());
      overruns +=
          airSeconds(radio, tally) > seconds(radio, tally.get(Counter.AWAKE_ROUNDS)) ? 1 : 0;
      double heard =
          airSeconds(radio, tally.get(Counter.BUSIEST_MESSAGES), tally.get(Counter.BUSIEST_BITS));
      crowded += heard > seconds(radio, 1) ? 1 : 0;
      busiest = Math.max(busiest, heard);
    }
    return new Energy(radio, worst, mean, seconds(radio, rounds), overruns, crowded, busiest);
  }

  static Joules of(Radio radio, Tally tally, long rounds) {
    long awake = tally.get(Counter.AWAKE_ROUNDS);
    double air = airSeconds(radio, tally);
    return new Joules(
        air * radio.transmitMilliwatts() / 1e3,
        Math.max(0, seconds(radio, awake) - air) * radio.listenMilliwatts() / 1e3,
        tally.get(Counter.WAKE_UPS) * radio.wakeUpMicrojoules() / 1e6,
        seconds(radio, rounds - awake) * radio.sleepMilliwatts() / 1e3);
  }

  private static double airSeconds(Radio radio, Tally tally) {
    return airSeconds(radio, tally.get(Counter.BROADCASTS), tally.get(Counter.BROADCAST_BITS));
  }

  private static double airSeconds(Radio radio, long frames, long bits) {
    return (bits + frames * radio.frameBits()) / radio.bitsPerSecond();
  }

  private static double seconds(Radio radio, long rounds) {
    return rounds * radio.roundMilliseconds() / 1e3;
  }
}
