package dev.dormouse.engine.actor;

import dev.dormouse.engine.Job;
import dev.dormouse.engine.node.NodeRunner;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.javadsl.Behaviors;

/**
 * The parent of a few dozen of a slice's vertices. It only spawns them.
 *
 * <p>Pekko keeps an actor's children in a sorted map. With one parent for a million, that map took
 * longer than the algorithm; and groups spawn in parallel.
 */
final class VertexGroup {
  static final int SIZE = 64;

  private VertexGroup() {}

  static Behavior<Void> create(
      SlicePlan plan, int from, int to, Job job, ActorRef<Slice.Command> slice) {
    return Behaviors.setup(
        context -> {
          for (int i = from; i < to; i++) {
            NodeRunner node =
                new NodeRunner(job, plan.vertices()[i], plan.degree(i), plan.data(), i);
            context.spawnAnonymous(
                Vertex.create(i, node, slice), DispatcherSelector.sameAsParent());
          }
          return Behaviors.empty();
        });
  }
}
