package dev.dormouse.engine.sequential;

import dev.dormouse.engine.Arcs;
import dev.dormouse.engine.Calendar;
import dev.dormouse.engine.Engine;
import dev.dormouse.engine.Execution;
import dev.dormouse.engine.Job;
import dev.dormouse.engine.NodeRunner;
import dev.dormouse.engine.Progress;
import dev.dormouse.engine.Sends;
import dev.dormouse.engine.Violation;
import dev.dormouse.graph.Graph;
import dev.dormouse.model.Message;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The model as it is defined: in each round the awake nodes send, and then they hear.
 *
 * <p>It sends nothing ahead of time and stashes nothing, so it is an independent oracle for the
 * actor engine's delivery.
 */
public final class SequentialEngine implements Engine {
  @Override
  public Execution run(Graph graph, IntToLongFunction ids, Job job, Progress progress) {
    return new Rounds(graph, ids, job).run(progress);
  }

  private static final class Rounds {
    private final Graph graph;
    private final NodeRunner[] nodes;
    private final int[] offsets;
    private final int[] farPorts;
    private final @Nullable Message[] atPort;
    private final int[] heard;
    private final BitSet awake = new BitSet();
    private final Calendar calendar = new Calendar();
    private @Nullable Violation violation;
    private int running;

    Rounds(Graph graph, IntToLongFunction ids, Job job) {
      this.graph = graph;
      nodes = new NodeRunner[graph.vertices()];
      Arrays.setAll(nodes, v -> new NodeRunner(job, v, graph.degree(v), ids.applyAsLong(v)));
      offsets = Arcs.offsets(graph);
      farPorts = Arcs.farPorts(graph);
      atPort = new Message[farPorts.length];
      heard = new int[nodes.length];
      running = nodes.length;
    }

    Execution run(Progress progress) {
      for (int vertex = 0; vertex < nodes.length; vertex++) {
        nodes[vertex].start();
        schedule(vertex);
      }
      while (violation == null && calendar.nextRound() != NodeRunner.NEVER) {
        long round = calendar.nextRound();
        IntArrayList due = calendar.takeNext();
        due.forEach(vertex -> awake.set(vertex));
        due.forEach(vertex -> send(vertex, round));
        due.forEach(this::hear);
        progress.roundEnded(round, running);
      }
      if (violation != null) {
        IntStream.range(0, nodes.length).forEach(this::loseWhatIsPlanned);
      }
      return new Execution(
          Stream.of(nodes).map(NodeRunner::tally).toList(), Optional.ofNullable(violation));
    }

    private void send(int vertex, long round) {
      Sends.forEach(
          nodes[vertex].sends(),
          graph.degree(vertex),
          (port, message) -> {
            int receiver = graph.neighbour(vertex, port);
            int farPort = farPorts[offsets[vertex] + port];
            if (awake.get(receiver)) {
              atPort[offsets[receiver] + farPort] = message;
              heard[receiver]++;
            } else {
              nodes[receiver].lose(round, farPort, message);
            }
          });
    }

    /** When a run is cut short, the actors have already counted the losses that were certain. */
    private void loseWhatIsPlanned(int vertex) {
      long round = nodes[vertex].nextRound();
      Sends.forEach(
          nodes[vertex].sends(),
          graph.degree(vertex),
          (port, message) -> {
            NodeRunner receiver = nodes[graph.neighbour(vertex, port)];
            if (round < receiver.nextRound()) {
              receiver.lose(round, farPorts[offsets[vertex] + port], message);
            }
          });
    }

    private void hear(int vertex) {
      int[] ports = new int[heard[vertex]];
      Message[] messages = new Message[ports.length];
      for (int port = 0, found = 0; found < ports.length; port++) {
        Message message = atPort[offsets[vertex] + port];
        if (message != null) {
          atPort[offsets[vertex] + port] = null;
          ports[found] = port;
          messages[found++] = message;
        }
      }
      heard[vertex] = 0;
      awake.clear(vertex);
      nodes[vertex].wake(ports, messages);
      schedule(vertex);
    }

    private void schedule(int vertex) {
      NodeRunner node = nodes[vertex];
      violation = Violation.first(violation, node.violation());
      if (node.nextRound() == NodeRunner.NEVER) {
        running--;
      } else {
        calendar.add(node.nextRound(), vertex);
      }
    }
  }
}
