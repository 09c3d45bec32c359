package dev.dormouse.engine.actor;

import dev.dormouse.engine.Delivery;
import dev.dormouse.engine.Job;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.ChildFailed;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.actor.typed.Terminated;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;

/**
 * The parent of one run's slices or clock. It reports a child's failure, and closing it stops them
 * all.
 *
 * @param <T> what spawning the children returned
 */
public final class Host<T> implements AutoCloseable {
  private enum Command {
    STOP
  }

  private final ActorSystem<?> system;
  private final CompletableFuture<T> children = new CompletableFuture<>();
  private final CompletableFuture<Boolean> stopped = new CompletableFuture<>();
  private final ActorRef<Command> actor;

  private Host(
      ActorSystem<?> system, Function<ActorContext<?>, T> spawn, Consumer<Throwable> onFailure) {
    this.system = system;
    Behavior<Command> parent =
        Behaviors.setup(
            context -> {
              children.complete(spawn.apply(context));
              context.getChildren().forEach(context::watch);
              return watching(onFailure);
            });
    actor = system.systemActorOf(parent, "run-" + UUID.randomUUID(), Props.empty());
  }

  private Behavior<Command> watching(Consumer<Throwable> onFailure) {
    return Behaviors.receive(Command.class)
        .onAnyMessage(stop -> Behaviors.stopped(() -> stopped.complete(true)))
        .onSignal(
            Terminated.class,
            child -> {
              if (child instanceof ChildFailed failed) {
                onFailure.accept(failed.getCause());
              }
              return Behaviors.same();
            })
        .build();
  }

  /** Hosts a slice for each plan. */
  public static Host<List<ActorRef<Slice.Command>>> ofSlices(
      ActorSystem<?> system,
      List<SlicePlan> plans,
      Job job,
      Delivery delivery,
      Consumer<Throwable> onFailure) {
    return new Host<>(
        system,
        context ->
            plans.stream()
                .map(
                    plan ->
                        context.spawn(
                            Slice.create(plan, job, delivery),
                            "slice-" + plan.slice(),
                            Systems.VERTEX_DISPATCHER))
                .toList(),
        onFailure);
  }

  /** Hosts a clock. */
  public static Host<ActorRef<Clock.Command>> ofClock(
      ActorSystem<?> system, Behavior<Clock.Command> clock, Consumer<Throwable> onFailure) {
    return new Host<>(
        system, context -> context.spawn(clock, "clock", Systems.VERTEX_DISPATCHER), onFailure);
  }

  /** The children, once they are spawned. */
  public T children() {
    return Systems.await(system, children);
  }

  /** Stops the children after a run that ended well, however long that takes. */
  public void finish() {
    actor.tell(Command.STOP);
    Systems.await(system, stopped);
  }

  /** Stops the children, and waits a few seconds at most. */
  @Override
  public void close() {
    actor.tell(Command.STOP);
    Systems.awaitBriefly(stopped);
  }
}
