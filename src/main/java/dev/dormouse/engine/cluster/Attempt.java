package dev.dormouse.engine.cluster;

import dev.dormouse.engine.Execution;
import dev.dormouse.engine.Job;
import dev.dormouse.engine.NodeData;
import dev.dormouse.engine.Progress;
import dev.dormouse.engine.Tally;
import dev.dormouse.engine.actor.Layout;
import dev.dormouse.graph.Graph;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One try at a run, on a fixed list of workers. */
final class Attempt {
  private final ClusterMember member;
  private final Roster roster;
  private final Letter.Assign assign;
  private final Layout layout;
  private final long cut;
  private final Map<Peer, Long> bytesSent = new HashMap<>();
  private final SortedMap<Integer, List<Tally>> tallies = new TreeMap<>();
  private int ready;
  private Letter.@Nullable Ended ended;

  Attempt(
      ClusterMember member,
      Roster roster,
      int number,
      List<Peer> workers,
      Graph graph,
      NodeData data) {
    this.member = member;
    this.roster = roster;
    int threads =
        workers.stream().mapToInt(worker -> roster.hello(worker).threads()).min().orElseThrow();
    int each = Layout.slicesFor(graph.vertices() / workers.size(), threads);
    int slices = each * workers.size();
    assign = new Letter.Assign(number, workers, each);
    int[] order =
        Placement.order(graph, workers.size(), each * Layout.sliceSize(graph.vertices(), slices));
    layout = new Layout(graph, data, order, slices);
    cut = Placement.cut(graph, vertex -> layout.sliceOf(vertex) / each);
  }

  /** Ends empty if a worker or a link is lost, with the roster ready for another attempt. */
  Optional<Execution> run(Job job, Progress progress) {
    member.expect(job);
    Recovery recovery = new Recovery(member, roster, assign);
    assign.workers().forEach(worker -> member.send(worker, assign));
    for (int slice = 0; slice < layout.slices(); slice++) {
      member.send(assign.owner(slice), new Letter.Plan(layout.plan(slice)));
    }
    while (ended == null || tallies.size() < layout.slices()) {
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
    List<Tally> bySeat = tallies.values().stream().flatMap(List::stream).toList();
    return Optional.of(
        new Execution(layout.inVertexOrder(bySeat), Optional.ofNullable(ended.violation())));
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
    } else if (letter instanceof Letter.Tallies part && part.attempt() == attempt) {
      bytesSent.merge(from, part.bytesSent(), Math::max);
      tallies.put(part.slice().slice(), part.slice().tallies());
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
