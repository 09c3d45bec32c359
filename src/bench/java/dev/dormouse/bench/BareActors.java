package dev.dormouse.bench;

import com.typesafe.config.ConfigFactory;
import dev.dormouse.engine.actor.Systems;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.apache.pekko.actor.typed.javadsl.Behaviors;

/**
 * The limit for a vertex that is an actor: n typed actors, all alive at once, each ticked three
 * times and answering, with no graph and no mail. They are spawned and ticked in the cheapest way
 * that we know, which is the engine's own. They stop at the end, as vertices do.
 */
public final class BareActors {
  private static final int GROUP = 64;
  private static final int WINDOW = 8 * GROUP;
  private static final int TICKS = 3;

  private record Tick(int round) {}

  private record Answer(ActorRef<Tick> actor) {}

  /** The keeper of some actors. Round 0 spawns them. */
  private static final class Keeper {
    private final ActorContext<Answer> context;
    private final int size;
    private final List<ActorRef<Tick>> actors = new ArrayList<>();
    private final Barrier barrier;
    private int round;
    private int called;
    private int answered;

    Keeper(ActorContext<Answer> context, int size, Barrier barrier) {
      this.context = context;
      this.size = size;
      this.barrier = barrier;
      call();
    }

    /** An answer with no actor is the barrier's word that the next round may start. */
    Behavior<Answer> take(Answer answer) {
      if (answer.actor() == null) {
        round++;
        called = 0;
        answered = 0;
      } else {
        if (round == 0) {
          actors.add(answer.actor());
        } else if (round == TICKS) {
          actors.set(answered, null);
        }
        if (++answered == size) {
          barrier.arrive(context.getSelf());
        }
      }
      call();
      return Behaviors.same();
    }

    private void call() {
      while (called < size && called - answered <= WINDOW - GROUP) {
        int count = Math.min(GROUP, size - called);
        if (round == 0) {
          context.spawn(
              group(count, context.getSelf()), "g" + called, DispatcherSelector.sameAsParent());
        } else {
          actors.subList(called, called + count).forEach(actor -> actor.tell(new Tick(round)));
        }
        called += count;
      }
    }
  }

  private static final class Barrier {
    final CompletableFuture<Boolean> done = new CompletableFuture<>();
    private final List<ActorRef<Answer>> waiting = new ArrayList<>();
    private final int keepers;
    private int round;

    Barrier(int keepers) {
      this.keepers = keepers;
    }

    synchronized void arrive(ActorRef<Answer> keeper) {
      waiting.add(keeper);
      if (waiting.size() == keepers && round++ == TICKS) {
        done.complete(true);
      } else if (waiting.size() == keepers) {
        waiting.forEach(each -> each.tell(new Answer(null)));
        waiting.clear();
      }
    }
  }

  private static final List<String> NAMES =
      IntStream.range(0, GROUP).mapToObj(Integer::toString).toList();

  /**
   * Whether actors are made by {@code context.spawn}, as in an ordinary program, and so each have
   * their own props and supervisor.
   */
  private static volatile boolean plainSpawn;

  private BareActors() {}

  /** A parent and its children share one {@code Props}. */
  private static Behavior<Tick> group(int count, ActorRef<Answer> keeper) {
    return Behaviors.setup(
        context -> {
          if (context.getSelf().path().name().startsWith("g")) {
            for (String name : NAMES.subList(0, count)) {
              if (plainSpawn) {
                context.spawn(group(0, keeper), name, DispatcherSelector.sameAsParent());
              } else {
                Adapter.actorOf(context, Adapter.toClassic(context).props(), name);
              }
            }
            return Behaviors.empty();
          }
          keeper.tell(new Answer(context.getSelf()));
          return Behaviors.receive(
              (own, tick) -> {
                keeper.tell(new Answer(own.getSelf()));
                return tick.round() == TICKS ? Behaviors.stopped() : Behaviors.same();
              });
        });
  }

  static boolean run(int n) {
    int threads = Runtime.getRuntime().availableProcessors();
    ActorSystem<Void> system = Systems.start(ConfigFactory.empty(), threads);
    Barrier barrier = new Barrier(2 * threads);
    for (int i = 0; i < 2 * threads; i++) {
      int size = (n + i) / (2 * threads);
      Behavior<Answer> keeper =
          Behaviors.setup(
              context -> Behaviors.receiveMessage(new Keeper(context, size, barrier)::take));
      system.systemActorOf(keeper, "keeper" + i, Systems.VERTEX_DISPATCHER);
    }
    barrier.done.join();
    Systems.stop(system);
    return true;
  }

  /** As a cold process. A second argument asks for plain spawning. */
  public static void main(String[] arguments) {
    System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "off");
    plainSpawn = arguments.length > 1;
    run(Integer.parseInt(arguments[0]));
  }
}
