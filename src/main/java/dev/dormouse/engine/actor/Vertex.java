package dev.dormouse.engine.actor;

import dev.dormouse.engine.Calendar;
import dev.dormouse.engine.node.NodeRunner;
import dev.dormouse.engine.node.Packet;
import java.util.Arrays;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractMatchingBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.jspecify.annotations.Nullable;

/**
 * One vertex's actor, when its slice carries the mail. {@link DirectVertex} is the plain form.
 *
 * <p>What a node sends in its next awake round is known when it falls asleep, so the vertex posts
 * it then, stamped with that round. While asleep it stashes what is stamped with its next round or
 * later, and discards what it will sleep through. At its tick it hears that round's messages. Once
 * its node has ended it stops, unless it is traced.
 */
final class Vertex extends AbstractMatchingBehavior<Vertex.Command> {
  interface Command {}

  /** Messages from neighbours. */
  record Mail(Bundle envelope) implements Command {}

  /** The round that the vertex asked for has come, with any messages still to be handed over. */
  record Tick(long round, @Nullable Bundle envelope) implements Command {}

  /** The run is over: report the tally and stop. */
  record Close(@Nullable Bundle envelope) implements Command {}

  private static final int[] NO_PORTS = {};
  private static final Packet[] NO_PACKETS = {};

  private final int index;
  private final NodeRunner node;
  private final ActorRef<Slice.Command> slice;
  private @Nullable Bundle stash;

  static Behavior<Command> create(int index, NodeRunner node, ActorRef<Slice.Command> slice) {
    return Behaviors.setup(context -> new Vertex(context, index, node, slice).start());
  }

  private Vertex(
      ActorContext<Command> context, int index, NodeRunner node, ActorRef<Slice.Command> slice) {
    super(context);
    this.index = index;
    this.node = node;
    this.slice = slice;
  }

  private Behavior<Command> start() {
    try {
      node.start();
      report();
      return hasEnded() ? Behaviors.stopped() : this;
    } catch (Throwable fault) {
      slice.tell(new Slice.Faulted(fault));
      return this;
    }
  }

  @Override
  public Behavior<Command> onMessage(Command command) {
    try {
      if (command instanceof Tick tick) {
        return onTick(tick);
      } else if (command instanceof Mail mail) {
        receive(mail.envelope());
        passOnTrace(node, slice);
      } else if (command instanceof Close close) {
        receive(close.envelope());
        passOnTrace(node, slice);
        slice.tell(new Slice.Closed(index, node.tally()));
        return Behaviors.stopped();
      }
    } catch (Throwable fault) {
      slice.tell(new Slice.Faulted(fault));
    }
    return Behaviors.same();
  }

  private Behavior<Command> onTick(Tick tick) {
    if (tick.round() != node.nextRound()) {
      throw new IllegalStateException(
          "a vertex was ticked in round " + tick.round() + " as it slept");
    }
    receive(tick.envelope());
    Bundle held = stash;
    stash = null;
    if (held == null) {
      node.wake(NO_PORTS, NO_PACKETS, 0);
    } else {
      hear(held, tick.round());
      stashOrDiscard(held, tick.round());
      stash = stash == null ? null : stash.trimmed();
    }
    return report();
  }

  private void hear(Bundle held, long round) {
    long[] byPort = new long[held.size()];
    int count = 0;
    for (int i = 0; i < held.size(); i++) {
      if (held.round(i) == round) {
        byPort[count++] = ((long) held.port(i) << Integer.SIZE) | i;
      }
    }
    Arrays.sort(byPort, 0, count);
    int[] ports = new int[count];
    Packet[] packets = new Packet[count];
    for (int i = 0; i < count; i++) {
      ports[i] = held.port((int) byPort[i]);
      packets[i] = held.packet((int) byPort[i]);
    }
    node.wake(ports, packets, count);
  }

  private void receive(@Nullable Bundle envelope) {
    if (envelope == null) {
      return;
    }
    for (int i = 0; i < envelope.size(); i++) {
      checkOpen(node, envelope.round(i));
    }
    stashOrDiscard(envelope, 0);
  }

  /** Mail for a round that is over means that the barrier has failed. */
  static void checkOpen(NodeRunner node, long round) {
    if (round <= node.lastRound()) {
      throw new IllegalStateException(
          "a message for round " + round + " came after round " + node.lastRound() + " was closed");
    }
  }

  /**
   * Sorts out the messages for rounds after one. The envelope becomes the stash if there is none.
   */
  private void stashOrDiscard(Bundle envelope, long after) {
    Bundle kept = stash == null ? envelope : stash;
    for (int i = 0, size = envelope.rewind(); i < size; i++) {
      if (envelope.round(i) >= node.nextRound()) {
        kept.add(envelope, i);
      } else if (envelope.round(i) > after) {
        discard(envelope, i);
      }
    }
    stash = kept.size() == 0 ? null : kept;
  }

  private void discard(Bundle envelope, int i) {
    if (node.isTraced()) {
      node.lose(envelope.round(i), envelope.port(i), envelope.packet(i).message());
    } else {
      node.loseUntraced(1);
    }
  }

  static void passOnTrace(NodeRunner node, ActorRef<Slice.Command> slice) {
    if (node.isTraced()) {
      slice.tell(new Slice.Traced(node.takeTrace()));
    }
  }

  private boolean hasEnded() {
    return node.nextRound() == Calendar.NEVER && !node.isTraced();
  }

  private Behavior<Command> report() {
    if (hasEnded()) {
      slice.tell(new Slice.Ended(index, node.tally(), node.violation()));
      return Behaviors.stopped();
    }
    passOnTrace(node, slice);
    slice.tell(
        new Slice.Asleep(
            index, getContext().getSelf(), node.nextRound(), node.sends(), node.violation()));
    return Behaviors.same();
  }
}
