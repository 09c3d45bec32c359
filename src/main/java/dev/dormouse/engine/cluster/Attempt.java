package dev.dormouse.engine.cluster;

import dev.dormouse.engine.Execution;
import dev.dormouse.engine.Job;
import dev.dormouse.engine.NodeData;
import dev.dormouse.engine.Progress;
import dev.dormouse.engine.Tallies;
import dev.dormouse.engine.actor.Layout;
import dev.dormouse.graph.Graph;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One try at a run, on a fixed list of workers. */
final class Attempt {
  private final ClusterMember member;
  private final Roster roster;
  private final Letter.Assign assign;
  private final Graph graph;
  private final int[] order;
  private final int slices;
  private long cut;
  private final Map<Peer, Long> bytesSent = new HashMap<>();
  private final Tallies tallies;
  private int slicesIn;
  private int ready;
  private Letter.@Nullable Ended ended;

  Attempt(ClusterMember member, Roster roster, int number, List<Peer> workers, Graph graph) {
    this.graph = graph;
    tallies = new Tallies(graph.vertices());
    this.member = member;
    this.roster = roster;
    int threads =
        workers.stream().mapToInt(worker -> roster.hello(worker).threads()).min().orElseThrow();
    int each = Layout.slicesFor(graph.vertices() / workers.size(), threads);
    slices = each * workers.size();
    assign = new Letter.Assign(number, workers, each);
    order =
        Placement.order(graph, workers.size(), each * Layout.sliceSize(graph.vertices(), slices));
  }

  /** The layout is as large as the graph, and is not kept. */
  private void shareOut(NodeData data) {
    Layout layout = new Layout(graph, data, order, slices);
    for (int slice = 0; slice < slices; slice++) {
      member.send(assign.owner(slice), new Letter.Plan(layout.plan(slice)));
    }
    cut = Placement.cut(graph, vertex -> layout.sliceOf(vertex) / assign.slicesEach());
  }

  /** Ends empty if a worker or a link is lost, with the roster ready for another attempt. */
  Optional<Execution> run(NodeData data, Job job, Progress progress) {
    member.expect(job);
    Recovery recovery = new Recovery(member, roster, assign);
    assign.workers().forEach(worker -> member.send(worker, assign));
    shareOut(data);
    while (ended == null || slicesIn < slices) {
      if (recovery.isNeeded()) {
        recovery.run();
        return Optional.empty();
      }
      Event event = member.take();
      recovery.update(event);
      if (event instanceof Event.Received received) {
        read(received.from(), received.letter(), progress);
      }
    }

    return Optional.of(new Execution(tallies, Optional.ofNullable(ended.violation())));
  }

  private void read(Peer from, Letter letter, Progress progress) {
    int attempt = assign.attempt();
    if (letter.equals(new Letter.Ready(attempt)) && ++ready == assign.workers().size()) {
      assign.workers().forEach(worker -> member.send(worker, new Letter.Start()));
    } else if (letter instanceof Letter.Reached reached && reached.attempt() == attempt) {
      progress.roundEnded(reached.round(), reached.running());
    } else if (letter instanceof Letter.Traced traced && traced.attempt() == attempt) {
      progress.traced(traced.events());
    } else if (letter instanceof Letter.Stalled stalled) {
      progress.stalled(stalled.stall());
    } else if (letter instanceof Letter.Results part && part.attempt() == attempt) {
      bytesSent.merge(from, part.bytesSent(), Math::max);
      int first = part.slice().slice() * Layout.sliceSize(order.length, slices);
      tallies.enter(part.slice().tallies(), i -> order[first + i]);
      slicesIn++;
    } else if (letter instanceof Letter.Ended end && end.attempt() == attempt) {
      ended = end;
    }
  }

  Map<String, Long> statistics(long attempts) {
    long bytes = bytesSent.values().stream().mapToLong(Long::longValue).sum();
    return Collections.unmodifiableMap(
        new TreeMap<>(
            Map.of(
                "workers",
                (long) assign.workers().size(),
                "attempts",
                attempts,
                "cutEdges",
                cut,
                "bytesSent",
                bytes)));
  }
}
