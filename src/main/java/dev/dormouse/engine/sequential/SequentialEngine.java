package dev.dormouse.engine.sequential;

import static java.util.Objects.requireNonNull;

import dev.dormouse.engine.Calendar;
import dev.dormouse.engine.Engine;
import dev.dormouse.engine.Execution;
import dev.dormouse.engine.Job;
import dev.dormouse.engine.NodeInputs;
import dev.dormouse.engine.Progress;
import dev.dormouse.engine.Remote;
import dev.dormouse.engine.Tallies;
import dev.dormouse.engine.Violation;
import dev.dormouse.engine.node.NodeRunner;
import dev.dormouse.engine.node.Packet;
import dev.dormouse.graph.Graph;
import dev.dormouse.model.Message;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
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
  public Execution run(Graph graph, NodeInputs data, Job job, Progress progress) {
    return new Rounds(graph, job, progress).run(data);
  }

  private static final class Rounds {
    private final Graph graph;
    private final Job job;
    private final Progress progress;

    /** A node that has ended is let go, unless it is traced. */
    private final @Nullable NodeRunner[] nodes;

    private final Mailboxes mailboxes;
    private final ReadAhead readAhead;
    private final Calendar calendar = new Calendar();

    /** Losses are counted here, since a visit to each sleeper would miss the cache. */
    private final Tallies tallies;

    private @Nullable Violation violation;
    private int running;

    Rounds(Graph graph, Job job, Progress progress) {
      this.progress = progress;
      this.graph = graph;
      this.job = job;
      nodes = new NodeRunner[graph.vertices()];
      mailboxes = new Mailboxes(graph);
      readAhead = new ReadAhead(this::node, mailboxes, nodes.length);
      tallies = new Tallies(nodes.length);
      running = nodes.length;
    }

    Execution run(NodeInputs data) {
      compute(
          nodes.length,
          vertex -> vertex,
          vertex -> {
            nodes[vertex] = new NodeRunner(job, vertex, graph.degree(vertex), data, vertex);
            node(vertex).beginStart();
          });
      while (violation == null && calendar.nextRound() != Calendar.NEVER) {
        long round = calendar.nextRound();
        play(round, calendar.takeNext());
        progress.roundEnded(round, running);
      }
      if (violation != null) {
        IntStream.range(0, nodes.length)
            .filter(vertex -> nodes[vertex] != null)
            .forEach(this::loseWhatIsPlanned);
      }
      IntStream.range(0, nodes.length)
          .filter(vertex -> nodes[vertex] != null)
          .forEach(this::retire);
      return new Execution(tallies, Optional.ofNullable(violation));
    }

    /**
     * One round: some nodes wake, they all send, each hears and plans its next round, and they
     * sleep.
     */
    private void play(long round, IntArrayList due) {
      Mailboxes.Loss loss = (sender, receiver, message) -> lose(sender, receiver, round, message);
      due.forEach(vertex -> mailboxes.wake(vertex, node(vertex).sends()));
      due.forEach(vertex -> mailboxes.send(vertex, loss));
      compute(
          due.size(),
          due::getInt,
          place -> {
            readAhead.before(place, due);
            mailboxes.deliver(due.getInt(place), node(due.getInt(place)));
          });
      due.forEach(mailboxes::sleep);
    }

    /**
     * Has some nodes take a step. If they compute in another process, many steps are begun before
     * the first is waited for.
     */
    private void compute(int count, IntUnaryOperator vertexAt, IntConsumer begin) {
      int ahead = job.algorithm() instanceof Remote ? Math.min(count, Remote.STEPS_UNDER_WAY) : 0;
      for (int place = 0; place < count + ahead; place++) {
        if (place < count) {
          begin.accept(place);
        }
        if (place >= ahead) {
          int vertex = vertexAt.applyAsInt(place - ahead);
          node(vertex).complete();
          schedule(vertex);
        }
      }
    }

    private void lose(int sender, int receiver, long round, Message message) {
      if (job.traced().get(receiver)) {
        node(receiver).lose(round, graph.port(receiver, sender), message);
        progress.traced(node(receiver).takeTrace());
      } else {
        tallies.lose(receiver, 1);
      }
    }

    /** When a run is cut short, the actors have already counted the losses that were certain. */
    private void loseWhatIsPlanned(int vertex) {
      long round = node(vertex).nextRound();
      Packet.forEach(
          node(vertex).sends(),
          graph.degree(vertex),
          (port, send) -> {
            int receiver = graph.neighbour(vertex, port);
            if (nodes[receiver] == null || round < node(receiver).nextRound()) {
              lose(vertex, receiver, round, send.message());
            }
          });
    }

    private void schedule(int vertex) {
      NodeRunner node = node(vertex);
      if (node.isTraced()) {
        progress.traced(node.takeTrace());
      }
      violation = Violation.first(violation, node.violation());
      if (node.nextRound() == Calendar.NEVER) {
        running--;
        if (!node.isTraced()) {
          retire(vertex);
        }
      } else {
        calendar.add(node.nextRound(), vertex);
      }
    }

    private void retire(int vertex) {
      tallies.enter(vertex, node(vertex).tally());
      nodes[vertex] = null;
    }

    private NodeRunner node(int vertex) {
      return requireNonNull(nodes[vertex]);
    }
  }
}
