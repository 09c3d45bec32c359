package dev.dormouse.engine.actor;

import com.typesafe.config.Config;
import dev.dormouse.engine.Delivery;
import dev.dormouse.engine.Engine;
import dev.dormouse.engine.Execution;
import dev.dormouse.engine.HeapReserve;
import dev.dormouse.engine.Job;
import dev.dormouse.engine.NodeInputs;
import dev.dormouse.engine.Progress;
import dev.dormouse.engine.TraceEvent;
import dev.dormouse.graph.Graph;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Behavior;

/** Runs an actor for each vertex, in this JVM. One engine can run many jobs. */
public final class ActorEngine implements Engine {
  private record LocalRoutes(
      List<ActorRef<Slice.Command>> slices, ActorRef<Clock.Command> clock, Progress progress)
      implements Routes {
    @Override
    public void toSlice(int slice, Slice.Deliver mail) {
      slices.get(slice).tell(mail);
    }

    @Override
    public void toClock(Clock.Command command) {
      clock.tell(command);
    }

    @Override
    public void toTrace(List<TraceEvent> events) {
      progress.traced(events);
    }
  }

  private final ActorSystem<Void> system;
  private final IntUnaryOperator slicesFor;

  private final Function<Graph, Delivery> deliveryFor;

  /** Starts an actor system whose vertices share some threads. */
  public ActorEngine(int threads, Config overrides, Function<Graph, Delivery> deliveryFor) {
    this(threads, overrides, deliveryFor, vertices -> Layout.slicesFor(vertices, threads));
  }

  /**
   * The same, with a rule for how many slices a number of vertices gets, if they carry the mail.
   */
  public ActorEngine(
      int threads,
      Config overrides,
      Function<Graph, Delivery> deliveryFor,
      IntUnaryOperator slicesFor) {
    this.deliveryFor = deliveryFor;
    this.slicesFor = slicesFor;
    system = Systems.start(overrides, threads);
  }

  @Override
  public Optional<Delivery> delivery(Graph graph) {
    return Optional.of(deliveryFor.apply(graph));
  }

  @Override
  public Execution run(Graph graph, NodeInputs data, Job job, Progress progress) {
    HeapReserve.fill();
    Delivery delivery = deliveryFor.apply(graph);
    CompletableFuture<Execution> result = new CompletableFuture<>();
    try (Host<List<ActorRef<Slice.Command>>> host =
        Host.ofSlices(
            system, plans(graph, data, delivery), job, delivery, result::completeExceptionally)) {
      List<ActorRef<Slice.Command>> slices = host.children();
      Behavior<Clock.Command> barrier =
          Clock.create(
              slices.size(),
              (slice, tick) -> slices.get(slice).tell(tick),
              progress,
              result::complete);
      try (Host<ActorRef<Clock.Command>> clock =
          Host.ofClock(system, barrier, result::completeExceptionally)) {
        Slice.Start start = new Slice.Start(new LocalRoutes(slices, clock.children(), progress));
        slices.forEach(slice -> slice.tell(start));
        Execution execution = Systems.await(system, result);
        host.finish();
        return execution;
      }
    }
  }

  private List<SlicePlan> plans(Graph graph, NodeInputs data, Delivery delivery) {
    int[] order = IntStream.range(0, graph.vertices()).toArray();
    Layout layout =
        new Layout(
            graph,
            data,
            order,
            delivery == Delivery.DIRECT ? 1 : slicesFor.applyAsInt(order.length));
    return IntStream.range(0, layout.slices()).parallel().mapToObj(layout::plan).toList();
  }

  @Override
  public void close() {
    Systems.stop(system);
  }
}
