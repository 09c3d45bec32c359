package dev.dormouse.engine.actor;

import dev.dormouse.engine.actor.Vertex.Command;
import dev.dormouse.engine.node.NodeRunner;
import dev.dormouse.engine.node.Packet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.StashBuffer;

/**
 * A vertex that tells its neighbours its messages itself, one Pekko message for each.
 *
 * <p>It does so as it falls asleep, stamped with its next awake round, and only then reports to its
 * slice. Within one JVM delivery is causal, so the mail of a round is in before that round's tick.
 */
final class DirectVertex {
  /** Where a port leads: the neighbour, and its port for the same edge. */
  record Link(ActorRef<Command> neighbour, int port) {}

  /** Round 0: a link for each port. */
  record Meet(List<Link> links) implements Command {}

  /** One message of the model. */
  record Mail(long round, int port, Packet packet) implements Command {}

  /** Lies last in the stash when a vertex wakes. */
  private record AllHeard() implements Command {}

  private final int index;
  private final NodeRunner node;
  private final ActorRef<Command> self;
  private final ActorRef<Slice.Command> slice;
  private final StashBuffer<Command> stash;
  private final Behavior<Command> asleep = guarded(this::whileAsleep);
  private List<Link> links = List.of();

  /**
   * Each neighbour has mail out for at most two rounds that this vertex has yet to play. So
   * discarding the rest always empties half of a full stash.
   */
  static Behavior<Command> create(
      int index, int degree, NodeRunner node, ActorRef<Slice.Command> slice) {
    return Behaviors.setup(
        context ->
            Behaviors.withStash(
                (int) Math.min(Integer.MAX_VALUE, 4L * degree + 2),
                stash -> new DirectVertex(index, node, context.getSelf(), slice, stash).asleep));
  }

  private DirectVertex(
      int index,
      NodeRunner node,
      ActorRef<Command> self,
      ActorRef<Slice.Command> slice,
      StashBuffer<Command> stash) {
    this.index = index;
    this.node = node;
    this.self = self;
    this.slice = slice;
    this.stash = stash;
  }

  private Behavior<Command> whileAsleep(Command command) {
    if (command instanceof Mail mail) {
      stash.stash(mail);
      if (stash.isFull()) {
        discardWhatItSleepsThrough();
      }
    } else if (command instanceof Vertex.Tick tick) {
      stash.stash(new AllHeard());
      List<Mail> heard = new ArrayList<>();
      return stash.unstashAll(guarded(next -> whileAwake(next, tick.round(), heard)));
    } else if (command instanceof Meet meet) {
      links = meet.links();
      node.start();
      return fallAsleep();
    } else if (command instanceof Vertex.Close) {
      discardWhatItSleepsThrough();
      slice.tell(new Slice.Closed(index, node.tally()));
      return Behaviors.stopped();
    }
    return Behaviors.same();
  }

  private Behavior<Command> whileAwake(Command command, long round, List<Mail> heard) {
    if (command instanceof Mail mail) {
      if (mail.round() == round) {
        heard.add(mail);
      } else {
        keepOrDiscard(mail);
      }
      return Behaviors.same();
    }
    heard.sort(Comparator.comparingInt(Mail::port));
    int[] ports = new int[heard.size()];
    Packet[] packets = new Packet[ports.length];
    Arrays.setAll(ports, i -> heard.get(i).port());
    Arrays.setAll(packets, i -> heard.get(i).packet());
    node.wake(ports, packets, ports.length);
    return fallAsleep();
  }

  private Behavior<Command> fallAsleep() {
    Packet.forEach(
        node.sends(),
        links.size(),
        (port, packet) -> {
          Link link = links.get(port);
          link.neighbour().tell(new Mail(node.nextRound(), link.port(), packet));
        });
    Vertex.passOnTrace(node, slice);
    slice.tell(new Slice.Asleep(index, self, node.nextRound(), null, node.violation()));
    return asleep;
  }

  private void discardWhatItSleepsThrough() {
    List<Command> held = new ArrayList<>();
    stash.forEach(held::add);
    stash.clear();
    held.forEach(mail -> keepOrDiscard((Mail) mail));
    Vertex.passOnTrace(node, slice);
  }

  private void keepOrDiscard(Mail mail) {
    Vertex.checkOpen(node, mail.round());
    if (mail.round() < node.nextRound()) {
      node.lose(mail.round(), mail.port(), mail.packet().message());
    } else {
      stash.stash(mail);
    }
  }

  /** A vertex that failed in silence would hold up the barrier for ever. */
  private Behavior<Command> guarded(Function<Command, Behavior<Command>> handler) {
    return Behaviors.receive(
        (context, command) -> {
          try {
            return handler.apply(command);
          } catch (Throwable fault) {
            slice.tell(new Slice.Faulted(fault));
            return Behaviors.stopped();
          }
        });
  }
}
