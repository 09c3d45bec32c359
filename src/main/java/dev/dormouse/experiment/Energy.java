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
 * @param longestSleepSeconds the longest that a node sleeps before it wakes
 */
public record Energy(
    Radio radio,
    Joules worst,
    Joules mean,
    double seconds,
    long overruns,
    long crowded,
    double busiestSeconds,
    double longestSleepSeconds) {
  /** An energy that says nothing of what nodes hear, or of how long they sleep. */
  public Energy(Radio radio, Joules worst, Joules mean, double seconds, long overruns) {
    this(radio, worst, mean, seconds, overruns, 0, 0, 0);
  }

  /**
   * A node's energy, by what it was spent on.
   *
   * @param transmit one send is one transmission, on however many ports
   * @param listen the rest of its awake rounds; or its guard times and the frames that it hears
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
    return worst.total() + sleepUntil(window);
  }

  double sleepUntil(double window) {
    return (window - seconds) * radio.sleepMilliwatts() / 1e3;
  }

  /** Every round is played some times, and each is charged. */
  static Energy of(Radio radio, Execution execution, int repeats) {
    long rounds = execution.max(Counter.LAST_ROUND);
    Joules worst = Joules.NONE;
    Joules mean = Joules.NONE;
    long overruns = 0;
    long crowded = 0;
    double busiest = 0;
    for (Tally tally : execution.tallies()) {
      Joules node = of(radio, tally, rounds, repeats);
      worst = node.total() > worst.total() ? node : worst;
      mean = mean.plus(node, 1.0 / execution.tallies().size());
      overruns +=
          airSeconds(radio, tally, Counter.BROADCASTS, Counter.BROADCAST_BITS)
                  > seconds(radio, tally.get(Counter.AWAKE_ROUNDS))
              ? 1
              : 0;
      double heard = airSeconds(radio, tally, Counter.BUSIEST_MESSAGES, Counter.BUSIEST_BITS);
      crowded += heard > seconds(radio, 1) ? 1 : 0;
      busiest = Math.max(busiest, heard);
    }
    return new Energy(
        radio,
        worst,
        mean,
        repeats * seconds(radio, rounds),
        overruns,
        crowded,
        busiest,
        repeats * seconds(radio, execution.max(Counter.LONGEST_SLEEP)));
  }

  static Joules of(Radio radio, Tally tally, long rounds, int repeats) {
    long awake = tally.get(Counter.AWAKE_ROUNDS);
    double air = airSeconds(radio, tally, Counter.BROADCASTS, Counter.BROADCAST_BITS);
    double listening =
        radio.guardMicrojoules() > 0
            ? airSeconds(radio, tally, Counter.DELIVERED, Counter.DELIVERED_BITS)
            : Math.max(0, seconds(radio, awake) - air);
    long guards = tally.get(Counter.DELIVERED) + tally.get(Counter.SILENT_ROUNDS);
    return new Joules(
        repeats
            * (air * radio.transmitMilliwatts() / 1e3
                + tally.get(Counter.BROADCASTS) * radio.sendMicrojoules() / 1e6),
        repeats
            * (listening * radio.listenMilliwatts() / 1e3
                + guards * radio.guardMicrojoules() / 1e6),
        tally.get(Counter.WAKE_UPS) * radio.wakeUpMicrojoules() / 1e6,
        repeats * seconds(radio, rounds - awake) * radio.sleepMilliwatts() / 1e3);
  }

  private static double airSeconds(Radio radio, Tally tally, Counter frames, Counter bits) {
    return (tally.get(bits) + tally.get(frames) * radio.frameBits()) / radio.bitsPerSecond();
  }

  private static double seconds(Radio radio, long rounds) {
    return rounds * radio.roundMilliseconds() / 1e3;
  }
}
