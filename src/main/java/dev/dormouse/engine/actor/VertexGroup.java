package dev.dormouse.engine.actor;

import dev.dormouse.engine.Delivery;
import dev.dormouse.engine.Job;
import dev.dormouse.engine.node.NodeRunner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

  /**
   * How many vertices a group has. Those that talk directly must all be known to the one that
   * introduces them.
   */
  static int size(Delivery delivery, SlicePlan plan) {
    return delivery == Delivery.DIRECT ? plan.vertices().length : SIZE;
  }

  static Behavior<Void> create(
      Delivery delivery, SlicePlan plan, int from, int to, Job job, ActorRef<Slice.Command> slice) {
    return Behaviors.setup(
        context -> {
          List<ActorRef<Vertex.Command>> spawned = new ArrayList<>();
          for (int i = from; i < to; i++) {
            NodeRunner node =
                new NodeRunner(job, plan.vertices()[i], plan.degree(i), plan.data(), i);
            spawned.add(
                context.spawnAnonymous(
                    delivery == Delivery.DIRECT
                        ? DirectVertex.create(i, plan.degree(i), node, slice)
                        : Vertex.create(i, node, slice),
                    DispatcherSelector.sameAsParent()));
          }
          if (delivery == Delivery.DIRECT) {
            introduce(spawned, plan);
          }
          return Behaviors.empty();
        });
  }

  private static void introduce(List<ActorRef<Vertex.Command>> vertices, SlicePlan plan) {
    for (int i = 0; i < vertices.size(); i++) {
      DirectVertex.Link[] links = new DirectVertex.Link[plan.degree(i)];
      int first = plan.offsets()[i];
      Arrays.setAll(
          links,
          port ->
              new DirectVertex.Link(
                  vertices.get(plan.farSeats()[first + port]), plan.farPorts()[first + port]));
      vertices.get(i).tell(new DirectVertex.Meet(List.of(links)));
    }
  }
}
