package dev.dormouse.engine.cluster;

import dev.dormouse.engine.Execution;
import dev.dormouse.engine.Job;
import dev.dormouse.engine.Progress;
import dev.dormouse.engine.actor.Clock;
import dev.dormouse.engine.actor.Host;
import dev.dormouse.engine.actor.Layout;
import dev.dormouse.graph.Graph;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToLongFunction;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;

/** One try at a run, on a fixed list of workers. */
final class Attempt {
  private final Station station;
  private final Roster roster;
  private final Letter.Assign assign;
  private final Layout layout;
  private final long cut;
  private final Map<Peer, Long> bytesSent = new ConcurrentHashMap<>();

  Attempt(
      Station station,
      Roster roster,
      int number,
      List<Peer> workers,
      Graph graph,
      IntToLongFunction ids) {
    this.station = station;
    this.roster = roster;
    int threads =
        workers.stream().mapToInt(worker -> roster.hello(worker).threads()).min().orElseThrow();
    int each = Layout.slicesFor(graph.vertices() / workers.size(), threads);
    int slices = each * workers.size();
    assign = new Letter.Assign(number, workers, each);
    int[] order =
        Placement.order(graph, workers.size(), each * Layout.sliceSize(graph.vertices(), slices));
    layout = new Layout(graph, ids, order, slices);
    cut = Placement.cut(graph, vertex -> layout.sliceOf(vertex) / each);
  }

  /** Ends empty if one of the workers is lost. */
  Optional<Execution> run(Job job, Progress progress) {
    Behavior<Clock.Command> barrier =
        Clock.create(
            layout.slices(),
            (slice, tick) ->
                station.send(owner(slice), new Letter.ToSlice(assign.attempt(), slice, tick)),
            progress,
            execution -> station.post(new Event.Finished(assign.attempt(), execution)));
    try (Host<ActorRef<Clock.Command>> host =
        new Host<>(
            station.system(),
            parent -> parent.spawn(barrier, "clock", Station.DISPATCHER),
            cause -> station.post(new Event.Failed(cause)))) {
      ActorRef<Clock.Command> clock = host.children();
      station.route(
          job, received -> report(received.from(), (Letter.ToClock) received.letter(), clock));
      assign.workers().forEach(worker -> station.send(worker, assign));
      for (int slice = 0; slice < layout.slices(); slice++) {
        station.send(owner(slice), new Letter.Plan(layout.plan(slice)));
      }
      return await();
    }
  }

  private Peer owner(int slice) {
    return assign.workers().get(slice / assign.slicesEach());
  }

  private void report(Peer from, Letter.ToClock letter, ActorRef<Clock.Command> clock) {
    if (letter.attempt() == assign.attempt()) {
      bytesSent.merge(from, letter.bytesSent(), Math::max);
      clock.tell(letter.command());
    }
  }

  private Optional<Execution> await() {
    int ready = 0;
    while (roster.able().containsAll(assign.workers())) {
      Event event = station.take();
      roster.update(event);
      if (event instanceof Event.Finished finished && finished.attempt() == assign.attempt()) {
        return Optional.of(layout.inVertexOrder(finished.execution()));
      } else if (event instanceof Event.Received received
          && received.letter().equals(new Letter.Ready(assign.attempt()))
          && ++ready == assign.workers().size()) {
        assign.workers().forEach(worker -> station.send(worker, new Letter.Start()));
      }
    }
    return Optional.empty();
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
