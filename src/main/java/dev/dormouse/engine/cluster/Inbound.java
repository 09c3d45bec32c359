package dev.dormouse.engine.cluster;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.delivery.ConsumerController;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.jspecify.annotations.Nullable;

/** The receiving ends of a JVM's links. Each peer's frames are put back together into letters. */
final class Inbound {

  private final ByteBuffer length = ByteBuffer.allocate(Integer.BYTES);
  private @Nullable ByteBuffer letter;

  private Inbound() {}

  /**
   * An actor that opens a link for each peer that writes to it, and hands on the letters that each
   * frame completes.
   */
  static Behavior<ConsumerController.Command<byte[]>> create(
      BiConsumer<Peer, List<byte[]>> letters) {
    Map<String, ActorRef<ConsumerController.Command<byte[]>>> links = new HashMap<>();
    return Behaviors.receive(
        (context, command) -> {
          if (command instanceof ConsumerController.SequencedMessage<byte[]> frame) {
            links
                .computeIfAbsent(
                    frame.producerId(), key -> open(context, Peer.fromKey(key), letters))
                .tell(frame);
          }
          return Behaviors.same();
        });
  }

  private static ActorRef<ConsumerController.Command<byte[]>> open(
      ActorContext<?> context, Peer from, BiConsumer<Peer, List<byte[]>> letters) {
    Inbound link = new Inbound();
    Behavior<ConsumerController.Delivery<byte[]>> consumer =
        Behaviors.receiveMessage(
            delivery -> {
              delivery.confirmTo().tell(ConsumerController.confirmed());
              letters.accept(from, link.take(ByteBuffer.wrap(delivery.message())));
              return Behaviors.same();
            });
    ActorRef<ConsumerController.Command<byte[]>> controller =
        context.spawnAnonymous(ConsumerController.create(), ClusterMember.DISPATCHER);
    controller.tell(
        new ConsumerController.Start<>(context.spawnAnonymous(consumer, ClusterMember.DISPATCHER)));
    return controller;
  }

  private List<byte[]> take(ByteBuffer frame) {
    List<byte[]> letters = new ArrayList<>();
    while (frame.hasRemaining()) {
      Outbound.move(frame, letter == null ? length : letter);
      if (letter == null && !length.hasRemaining()) {
        letter = ByteBuffer.allocate(length.getInt(0));
        length.clear();
      }
      if (letter != null && !letter.hasRemaining()) {
        letters.add(letter.array());
        letter = null;
      }
    }
    return letters;
  }
}
