package dev.dormouse.engine.actor;

import dev.dormouse.engine.Delivery;
import dev.dormouse.engine.Job;
import dev.dormouse.engine.node.NodeRunner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.apache.pekko.actor.typed.javadsl.Behaviors;

/**
 * The parent of a few dozen of a slice's vertices. It only spawns them.
 *
 * <p>Pekko keeps an actor's children in a sorted map. With one parent for a million, that map took
 * longer than the algorithm; and groups spawn in parallel.
 */
final class VertexGroup {
  static final int SIZE = 64;
  private static final String PREFIX = "from-";
  private static final List<String> NAMES =
      IntStream.range(0, SIZE).mapToObj(Integer::toString).toList();

  private VertexGroup() {}

  /**
   * How many vertices a group has. Those that talk directly must all be known to the one that
   * introduces them.
   */
  static int size(Delivery delivery, SlicePlan plan) {
    return delivery == Delivery.DIRECT ? plan.vertices().length : SIZE;
  }

  /**
   * The behaviour of a group, and of each of its vertices, which finds its index in its name. So
   * all of them share the group's {@code Props}: one each would be a fifth of a vertex's memory,
   * and {@code Adapter.props} would wrap each vertex in a supervisor.
   */
  static Behavior<Vertex.Command> create(
      Delivery delivery, SlicePlan plan, int from, int to, Job job, ActorRef<Slice.Command> slice) {
    return Behaviors.setup(
        context -> {
          String name = context.getSelf().path().name();
          if (name.startsWith(PREFIX)) {
            List<ActorRef<Vertex.Command>> vertices = spawn(context, to - from);
            if (delivery == Delivery.DIRECT) {
              introduce(vertices, plan);
            }
            return Behaviors.empty();
          }
          int index = from + Integer.parseInt(name);
          NodeRunner node =
              new NodeRunner(job, plan.vertices()[index], plan.degree(index), plan.data(), index);
          return delivery == Delivery.DIRECT
              ? DirectVertex.create(index, plan.degree(index), node, slice)
              : Vertex.create(index, node, slice);
        });
  }

  /** The name that a group must have. */
  static String name(int from) {
    return PREFIX + from;
  }

  private static List<ActorRef<Vertex.Command>> spawn(ActorContext<?> group, int count) {
    var props = Adapter.toClassic(group).props();
    List<ActorRef<Vertex.Command>> spawned = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      String name = i < SIZE ? NAMES.get(i) : Integer.toString(i);
      spawned.add(Adapter.toTyped(Adapter.actorOf(group, props, name)));
    }
    return spawned;
  }

  private static void introduce(List<ActorRef<Vertex.Command>> vertices, SlicePlan plan) {
    for (int i = 0; i < vertices.size(); i++) {
      DirectVertex.Link[] links = new DirectVertex.Link[plan.degree(i)];
      int first = plan.offsets()[i];
      Arrays.setAll(
          links,
          port ->
              new DirectVertex.Link(
                  vertices.get(plan.farIndices()[first + port]), plan.farPort(first + port)));
      vertices.get(i).tell(new DirectVertex.Meet(List.of(links)));
    }
  }
}
