package dev.dormouse.bench;

import dev.dormouse.graph.Graph;
import dev.dormouse.graph.SplitMix;
import io.jbotsim.core.Clock;
import io.jbotsim.core.ClockManager;
import io.jbotsim.core.Link;
import io.jbotsim.core.Message;
import io.jbotsim.core.Node;
import io.jbotsim.core.Topology;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;

/**
 * Luby's algorithm on JBotSim, with wireless off, the clock driven by hand and the engines'
 * streams.
 */
public final class JBotSimLuby extends Node {
  /**
   * A clock with no thread and no delay. JBotSim makes it by reflection, so it is found by a
   * static.
   */
  public static final class HandClock extends Clock {
    private static final AtomicReference<ClockManager> LATEST = new AtomicReference<>();

    public HandClock(ClockManager manager) {
      super(manager);
      LATEST.set(manager);
    }

    @Override
    public int getTimeUnit() {
      return 0;
    }

    @Override
    public void setTimeUnit(int delay) {}

    @Override
    public void start() {}

    @Override
    public boolean isRunning() {
      return true;
    }

    @Override
    public void pause() {}

    @Override
    public void resume() {}
  }

  private final SplitMix random;
  private final long range;
  private long priority;
  private boolean bidding = true;
  private boolean finished;
  private boolean member;

  private JBotSimLuby(SplitMix random, long range) {
    this.random = random;
    this.range = range;
  }

  /** Builds the topology, runs it, and returns the size of the MIS. */
  static int run(Graph graph, long seed, long range) {
    Topology topology = new Topology();
    topology.disableWireless();
    topology.setClockModel(HandClock.class);
    List<JBotSimLuby> nodes =
        IntStream.range(0, graph.vertices())
            .mapToObj(vertex -> new JBotSimLuby(new SplitMix(seed, vertex), range))
            .toList();
    nodes.forEach(node -> topology.addNode(0, 0, node));
    for (int vertex = 0; vertex < nodes.size(); vertex++) {
      for (int port = 0;
          port < graph.degree(vertex) && graph.neighbour(vertex, port) < vertex;
          port++) {
        topology.addLink(
            new Link(nodes.get(vertex), nodes.get(graph.neighbour(vertex, port))), true);
      }
    }
    topology.start();
    while (nodes.stream().anyMatch(node -> !node.finished)) {
      HandClock.LATEST.get().onClock();
    }
    return (int) nodes.stream().filter(node -> node.member).count();
  }

  @Override
  public void onClock() {
    if (finished) {
      return;
    }
    if (bidding && !getMailbox().isEmpty()) {
      finished = true;
    } else if (bidding) {
      priority = random.nextLong(range);
      sendAll(new Message(priority));
    } else if (getMailbox().stream().allMatch(rival -> priority < (Long) rival.getContent())) {
      finished = true;
      member = true;
      sendAll(new Message());
    }
    bidding = !bidding;
  }
}
