package dev.dormouse.bench;

import com.typesafe.config.ConfigFactory;
import dev.dormouse.engine.actor.Systems;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.javadsl.Behaviors;

/** What Pekko alone costs: spawns n typed actors under small parents, and each stops at once. */
final class IdleActors {
  private static final int FAN_OUT = 64;

  private IdleActors() {}

  static boolean run(int n) {
    ActorSystem<Void> system =
        Systems.start(ConfigFactory.empty(), Runtime.getRuntime().availableProcessors());
    CompletableFuture<Boolean> done = new CompletableFuture<>();
    system.systemActorOf(tree(n, new AtomicInteger(n), done), "idle", Systems.VERTEX_DISPATCHER);
    done.join();
    Systems.stop(system);
    return true;
  }

  private static Behavior<Void> tree(
      int leaves, AtomicInteger left, CompletableFuture<Boolean> done) {
    return Behaviors.setup(
        context -> {
          if (leaves == 1) {
            if (left.decrementAndGet() == 0) {
              done.complete(true);
            }
            return Behaviors.stopped();
          }
          int each = leaves <= FAN_OUT ? 1 : Math.max(FAN_OUT, leaves / FAN_OUT);
          for (int from = 0; from < leaves; from += each) {
            context.spawnAnonymous(
                tree(Math.min(each, leaves - from), left, done), DispatcherSelector.sameAsParent());
          }
          return Behaviors.empty();
        });
  }
}
