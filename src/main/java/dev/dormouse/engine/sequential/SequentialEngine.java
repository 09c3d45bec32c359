package dev.dormouse.engine.sequential;

import dev.dormouse.engine.Calendar;
import dev.dormouse.engine.Engine;
import dev.dormouse.engine.Execution;
import dev.dormouse.engine.Job;
import dev.dormouse.engine.NodeData;
import dev.dormouse.engine.Progress;
import dev.dormouse.engine.Tally;
import dev.dormouse.engine.Violation;
import dev.dormouse.engine.node.NodeRunner;
import dev.dormouse.engine.node.Packet;
import dev.dormouse.graph.Graph;
import dev.dormouse.model.Message;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The model as it is defined: in each round the awake nodes send, and then they hear.
 *
 * <p>It sends nothing ahead of time and stashes nothing, so it is an independent oracle for the
 * actor engine's delivery.
 */
public final class SequentialEngine implements Engine {
  @Override
  public Execution run(Graph graph, NodeData data, Job job, Progress progress) {
    return new Rounds(graph, job, progress).run(data);
  }

  private static final class Rounds {
    private final Graph graph;
    private final Job job;
    private final Progress progress;
    private final NodeRunner[] nodes;
    private final Mailboxes mailboxes;
    private final Calendar calendar = new Calendar();

    /** Counted here, since a visit to each sleeper would miss the cache. */
    private final long[] lost;

    private @Nullable Violation violation;
    private int running;

    Rounds(Graph graph, Job job, Progress progress) {
      this.progress = progress;
      this.graph = graph;
      this.job = job;
      nodes = new NodeRunner[graph.vertices()];
      mailboxes = new Mailboxes(graph);
      lost = new long[nodes.length];
      running = nodes.length;
    }

    Execution run(NodeData data) {
      for (int vertex = 0; vertex < nodes.length; vertex++) {
        nodes[vertex] = new NodeRunner(job, vertex, graph.degree(vertex), data, vertex);
        nodes[vertex].start();
        schedule(vertex);
      }
      while (violation == null && calendar.nextRound() != Calendar.NEVER) {
        long round = calendar.nextRound();
        play(round, calendar.takeNext());
        progress.roundEnded(round, running);
      }
      if (violation != null) {
        IntStream.range(0, nodes.length).forEach(this::loseWhatIsPlanned);
      }
      return new Execution(
          IntStream.range(0, nodes.length).mapToObj(this::tally).toList(),
          Optional.ofNullable(violation));
    }

    private void play(long round, IntArrayList due) {
      Mailboxes.Loss loss = (receiver, port, message) -> lose(receiver, round, port, message);
      due.forEach(mailboxes::wake);
      due.forEach(vertex -> mailboxes.send(vertex, nodes[vertex].sends(), loss));
      due.forEach(
          vertex -> {
            mailboxes.deliver(vertex, nodes[vertex]);
            schedule(vertex);
          });
      due.forEach(mailboxes::sleep);
    }

    private void lose(int receiver, long round, int port, Message message) {
      if (job.traced().get(receiver)) {
        nodes[receiver].lose(round, port, message);
        progress.traced(nodes[receiver].takeTrace());
      } else {
        lost[receiver]++;
      }
    }

    /** When a run is cut short, the actors have already counted the losses that were certain. */
    private void loseWhatIsPlanned(int vertex) {
      long round = nodes[vertex].nextRound();
      Packet.forEach(
          nodes[vertex].sends(),
          graph.degree(vertex),
          (port, send) -> {
            int receiver = graph.neighbour(vertex, port);
            if (round < nodes[receiver].nextRound()) {
              lose(receiver, round, graph.port(receiver, vertex), send.message());
            }
          });
    }

    private void schedule(int vertex) {
      NodeRunner node = nodes[vertex];
      if (node.isTraced()) {
        progress.traced(node.takeTrace());
      }
      violation = Violation.first(violation, node.violation());
      if (node.nextRound() == Calendar.NEVER) {
        running--;
      } else {
        calendar.add(node.nextRound(), vertex);
      }
    }

    private Tally tally(int vertex) {
      nodes[vertex].loseUntraced(lost[vertex]);
      return nodes[vertex].tally();
    }
  }
}
