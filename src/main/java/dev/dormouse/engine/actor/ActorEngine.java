package dev.dormouse.engine.actor;

import com.typesafe.config.Config;
import dev.dormouse.engine.Engine;
import dev.dormouse.engine.Execution;
import dev.dormouse.engine.Job;
import dev.dormouse.engine.Progress;
import dev.dormouse.graph.Graph;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.ChildFailed;
import org.apache.pekko.actor.typed.Terminated;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;

/** Runs an actor for each vertex, in this JVM. One engine can run many jobs. */
public final class ActorEngine implements Engine {
  private record Launch(Behavior<Void> emulation) {}

  private record LocalRoutes(List<ActorRef<Slice.Command>> slices, ActorRef<Clock.Command> clock)
      implements Routes {
    @Override
    public void toSlice(int slice, Slice.Command command) {
      slices.get(slice).tell(command);
    }

    @Override
    public void toClock(Clock.Command command) {
      clock.tell(command);
    }
  }

  private final ActorSystem<Launch> system;
  private final IntUnaryOperator slicesFor;

  /** Starts an actor system whose vertices share some threads. */
  public ActorEngine(int threads, Config overrides) {
    this(threads, overrides, vertices -> Layout.slicesFor(vertices, threads));
  }

  /** The same, with a rule for how many slices a number of vertices gets. */
  public ActorEngine(int threads, Config overrides, IntUnaryOperator slicesFor) {
    this.slicesFor = slicesFor;
    Behavior<Launch> guardian =
        Behaviors.receive(
            (context, launch) -> {
              context.spawnAnonymous(launch.emulation());
              return Behaviors.same();
            });
    system = ActorSystem.create(guardian, "dormouse", Systems.configuration(overrides, threads));
  }

  @Override
  public Execution run(Graph graph, IntToLongFunction ids, Job job, Progress progress) {
    CompletableFuture<Execution> result = new CompletableFuture<>();
    int[] order = IntStream.range(0, graph.vertices()).toArray();
    Layout layout = new Layout(graph, ids, order, slicesFor.applyAsInt(order.length));
    List<SlicePlan> plans = IntStream.range(0, layout.slices()).mapToObj(layout::plan).toList();
    system.tell(
        new Launch(Behaviors.setup(context -> emulate(context, plans, job, progress, result))));
    return Systems.await(system, result);
  }

  private static Behavior<Void> emulate(
      ActorContext<Void> context,
      List<SlicePlan> plans,
      Job job,
      Progress progress,
      CompletableFuture<Execution> result) {
    List<ActorRef<Slice.Command>> slices =
        plans.stream()
            .map(
                plan ->
                    context.spawn(
                        Slice.create(plan, job),
                        "slice-" + plan.slice(),
                        Systems.VERTEX_DISPATCHER))
            .toList();
    Behavior<Clock.Command> barrier =
        Clock.create(
            slices.size(),
            (slice, tick) -> slices.get(slice).tell(tick),
            progress,
            result::complete);
    ActorRef<Clock.Command> clock = context.spawn(barrier, "clock", Systems.VERTEX_DISPATCHER);
    context.watch(clock);
    for (ActorRef<Slice.Command> slice : slices) {
      context.watch(slice);
      slice.tell(new Slice.Start(new LocalRoutes(slices, clock)));
    }
    return Behaviors.receive(Void.class)
        .onSignal(
            Terminated.class,
            stopped -> {
              if (stopped instanceof ChildFailed failed) {
                result.completeExceptionally(failed.getCause());
              }
              return Behaviors.stopped();
            })
        .build();
  }

  @Override
  public void close() {
    Systems.stop(system);
  }
}
