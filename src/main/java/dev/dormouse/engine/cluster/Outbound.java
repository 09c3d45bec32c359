package dev.dormouse.engine.cluster;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.delivery.ConsumerController;
import org.apache.pekko.actor.typed.delivery.ProducerController;
import org.apache.pekko.actor.typed.javadsl.AbstractMatchingBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.jspecify.annotations.Nullable;

/**
 * The sending end of a link to one peer: a stream of letters, each behind its length, cut into
 * frames.
 *
 * <p>Pekko's Reliable Delivery numbers the frames, resends lost ones and bounds how many are in
 * flight. Letters that wait for it share a frame, and a long letter spans many.
 */
final class Outbound extends AbstractMatchingBehavior<Outbound.Command> {
  static final int FRAME_BYTES = 128 * 1024;

  sealed interface Command {}

  /**
   * A letter that may wait leaves with the next one that may not, or once there is a frame of them.
   */
  record Send(ByteBuffer letter, boolean mayWait) implements Command {}

  record Close() implements Command {}

  /** Time for a frame, even an empty one; see {@link LinkWatch}. */
  private record Beat() implements Command {}

  private record Demand(ActorRef<byte[]> next) implements Command {}

  private final Deque<ByteBuffer> queue = new ArrayDeque<>();
  private long queued;
  private boolean due;
  private @Nullable ActorRef<byte[]> next;

  static Behavior<Command> create(Peer self, ActorRef<ConsumerController.Command<byte[]>> inbound) {
    return Behaviors.withTimers(
        timers -> {
          timers.startTimerWithFixedDelay(new Beat(), LinkWatch.BEAT);
          return Behaviors.setup(context -> new Outbound(context, self, inbound));
        });
  }

  private Outbound(
      ActorContext<Command> context,
      Peer self,
      ActorRef<ConsumerController.Command<byte[]>> inbound) {
    super(context);
    ActorRef<ProducerController.Command<byte[]>> controller =
        context.spawn(
            ProducerController.create(byte[].class, self.key(), Optional.empty()),
            "controller",
            ClusterMember.DISPATCHER);
    controller.tell(
        new ProducerController.Start<>(
            context.messageAdapter(
                ProducerController.<byte[]>requestNextClass(),
                request -> new Demand(request.sendNextTo()))));
    controller.tell(new ProducerController.RegisterConsumer<>(inbound));
  }

  @Override
  public Behavior<Command> onMessage(Command command) {
    if (command instanceof Send send) {
      queue.add(ByteBuffer.allocate(Integer.BYTES).putInt(0, send.letter().remaining()));
      queue.add(send.letter());
      queued += Integer.BYTES + (long) send.letter().remaining();
      due |= !send.mayWait();
    } else if (command instanceof Demand demand) {
      next = demand.next();
    } else if (command instanceof Beat) {
      due = true;
    } else {
      return Behaviors.stopped();
    }
    if (next != null && (due || queued >= FRAME_BYTES)) {
      next.tell(takeFrame());
      due &= queued > 0;
      next = null;
    }
    return this;
  }

  private byte[] takeFrame() {
    ByteBuffer frame = ByteBuffer.allocate((int) Math.min(queued, FRAME_BYTES));
    while (frame.hasRemaining()) {
      move(queue.getFirst(), frame);
      if (!queue.getFirst().hasRemaining()) {
        queue.removeFirst();
      }
    }
    queued -= frame.capacity();
    return frame.array();
  }

  /** Moves as many bytes as both buffers allow. */
  static void move(ByteBuffer from, ByteBuffer to) {
    int count = Math.min(from.remaining(), to.remaining());
    to.put(from.slice(from.position(), count));
    from.position(from.position() + count);
  }
}
