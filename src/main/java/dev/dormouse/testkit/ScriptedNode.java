package dev.dormouse.testkit;

import dev.dormouse.catalog.Setup;
import dev.dormouse.catalog.Subroutines;
import dev.dormouse.engine.Calendar;
import dev.dormouse.engine.Job;
import dev.dormouse.engine.NodeInputs;
import dev.dormouse.engine.Output;
import dev.dormouse.engine.Violation;
import dev.dormouse.engine.node.NodeRunner;
import dev.dormouse.engine.node.Packet;
import dev.dormouse.experiment.Settings;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Message;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * One node under the real rules, whose inboxes a test writes. A broken rule throws {@link
 * AssertionError}. The node knows N = I = 1024 and a limit of 100 bits. The edge on port p weighs p
 * + 1.
 *
 * @param <T> the algorithm's output
 */
public final class ScriptedNode<T> {
  private final NodeRunner runner;
  private final int degree;

  private ScriptedNode(Algorithm<T> algorithm, int degree, long id, long seed) {
    this.degree = degree;
    Setup setup = new Setup(Settings.defaults(), 1024, 1023, false);
    runner =
        new NodeRunner(
            new Job(algorithm, new Subroutines(setup, algorithm), setup.network(), seed),
            0,
            degree,
            new NodeInputs() {
              @Override
              public long id(int node) {
                return id;
              }

              @Override
              public double number(String name, int node, int port) {
                return port + 1;
              }
            },
            0);
    runner.start();
    checkRules();
  }

  /** Runs round 0 of a node with the ID 1 and the seed 1. */
  public static <T> ScriptedNode<T> start(Algorithm<T> algorithm, int degree) {
    return start(algorithm, degree, 1, 1);
  }

  /** Runs round 0. The node sees its ID only if its algorithm asks for IDs. */
  public static <T> ScriptedNode<T> start(Algorithm<T> algorithm, int degree, long id, long seed) {
    return new ScriptedNode<>(algorithm, degree, id, seed);
  }

  /** Whether the node has finished. */
  public boolean isDone() {
    return runner.nextRound() == Calendar.NEVER;
  }

  /** The round in which the node wakes next. */
  public long nextRound() {
    if (isDone()) {
      throw new AssertionError("The node has finished, with " + output() + ".");
    }
    return runner.nextRound();
  }

  /** What the node sends in that round, by port. */
  public Map<Integer, Message> sends() {
    Map<Integer, Message> byPort = new TreeMap<>();
    Packet.forEach(runner.sends(), degree, (port, send) -> byPort.put(port, send.message()));
    return byPort;
  }

  /** Runs that round with these messages, by port. */
  public ScriptedNode<T> hear(Map<Integer, ? extends Message> inbox) {
    long round = nextRound();
    SortedMap<Integer, Message> sorted = new TreeMap<>(inbox);
    if (!sorted.isEmpty() && (sorted.firstKey() < 0 || sorted.lastKey() >= degree)) {
      throw new IllegalArgumentException(
          "The inbox for round " + round + " has a port that the node has not: " + sorted.keySet());
    }
    runner.wake(
        sorted.keySet().stream().mapToInt(port -> port).toArray(),
        sorted.values().stream().map(Packet::of).toArray(Packet[]::new),
        sorted.size());
    checkRules();
    return this;
  }

  /** The node's output. */
  @SuppressWarnings("unchecked") // It came from an Algorithm<T>.
  public T output() {
    Output<?> output = runner.tally().output();
    String gaveUpBecause = runner.tally().remarks().gaveUpBecause();
    if (!gaveUpBecause.isEmpty()) {
      throw new AssertionError("The node gave up: " + gaveUpBecause + ".");
    } else if (output == null) {
      throw new AssertionError(
          "The node has not finished: it wakes in round " + runner.nextRound() + ".");
    }
    return (T) output.value();
  }

  private void checkRules() {
    Violation broken = runner.violation();
    if (broken != null) {
      throw new AssertionError(
          "The node broke a rule in round " + broken.round() + ": " + broken.rule() + ".");
    }
  }
}
