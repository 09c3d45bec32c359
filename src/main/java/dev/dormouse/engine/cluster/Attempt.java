package dev.dormouse.engine.cluster;

import dev.dormouse.engine.Execution;
import dev.dormouse.engine.Job;
import dev.dormouse.engine.NodeInputs;
import dev.dormouse.engine.Progress;
import dev.dormouse.engine.Tallies;
import dev.dormouse.engine.actor.Layout;
import dev.dormouse.graph.Graph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** One try at a run, on a fixed list of workers. */
final class Attempt {
  private static final int PARTS_AHEAD = 4;

  private final ClusterMember member;
  private final Roster roster;
  private final Letter.Assign assign;
  private final Graph graph;
  private final Placement.Partition partition;
  private final int slices;
  private final Tallies tallies;

  /** The parts that each worker has yet to get. The layout is let go with the last of them. */
  private final Map<Peer, Iterator<Letter.Plan>> unsent = new HashMap<>();

  private int partsInFlight;
  private final List<Letter.Ended> ends = new ArrayList<>();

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
    partition =
        Placement.partition(
            graph, workers.size(), each * Layout.sliceSize(graph.vertices(), slices));
  }

  private void shareOut(NodeInputs data) {
    Layout layout = new Layout(graph, data, partition.order(), slices);
    for (int slice = 0; slice < slices; slice += assign.slicesEach()) {
      unsent.put(assign.owner(slice), PlanParts.split(layout, slice, assign.slicesEach()));
    }
    for (int i = 0; i < PARTS_AHEAD; i++) {
      assign.workers().forEach(this::sendPart);
    }
  }

  private void sendPart(Peer worker) {
    Iterator<Letter.Plan> parts = unsent.get(worker);
    if (parts != null) {
      member.send(worker, parts.next());
      partsInFlight++;
      if (!parts.hasNext()) {
        unsent.remove(worker);
      }
    }
  }

  /** Ends empty if a worker or a link is lost, with the roster ready for another attempt. */
  Optional<Execution> run(NodeInputs data, Job job, Progress progress) {
    member.expect(job);
    Recovery recovery = new Recovery(member, roster, assign);
    assign.workers().forEach(worker -> member.send(worker, assign));
    shareOut(data);
    while (ends.size() < assign.workers().size()) {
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

    return Optional.of(new Execution(tallies, Optional.ofNullable(ends.get(0).violation())));
  }

  private void read(Peer from, Letter letter, Progress progress) {
    int attempt = assign.attempt();
    if (letter.equals(new Letter.Ready(attempt))) {
      sendPart(from);
      if (--partsInFlight == 0) {
        assign.workers().forEach(worker -> member.send(worker, new Letter.Start()));
      }
    } else if (letter instanceof Letter.Reached reached && reached.attempt() == attempt) {
      progress.roundEnded(reached.round(), reached.running());
    } else if (letter instanceof Letter.Traced traced && traced.attempt() == attempt) {
      progress.traced(traced.events());
    } else if (letter instanceof Letter.Stalled stalled) {
      progress.stalled(stalled.stall());
    } else if (letter instanceof Letter.Results part && part.attempt() == attempt) {
      for (int i = 0; i < part.tallies().size(); i++) {
        tallies.enter(partition.order()[part.firstIndex() + i], part.tallies().get(i));
      }
    } else if (letter instanceof Letter.Ended end && end.attempt() == attempt) {
      ends.add(end);
    }
  }

  Map<String, Long> statistics(long attempts) {
    long bytes = ends.stream().mapToLong(Letter.Ended::bytesSent).sum();
    return Collections.unmodifiableMap(
        new TreeMap<>(
            Map.of(
                "workers",
                (long) assign.workers().size(),
                "attempts",
                attempts,
                "cutEdges",
                partition.cut(),
                "bytesSent",
                bytes)));
  }
}
