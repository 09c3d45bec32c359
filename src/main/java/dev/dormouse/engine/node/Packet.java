package dev.dormouse.engine.node;

import dev.dormouse.engine.code.Codecs;
import dev.dormouse.model.Message;
import dev.dormouse.model.Ports;
import org.jspecify.annotations.Nullable;

/**
 * A message that has been checked and measured, and the others that its node sends in the same
 * round.
 *
 * @param ports where it goes, or null for all ports
 * @param message what it says
 * @param bits its size
 * @param next the node's next packet
 */
public record Packet(@Nullable Ports ports, Message message, int bits, @Nullable Packet next) {
  /** Takes one message. */
  @FunctionalInterface
  public interface Visitor {
    /** A packet leaves by a port. */
    void visit(int port, Packet packet);
  }

  /** A message as its receiver has it. */
  public static Packet of(Message message) {
    return new Packet(null, message, (int) Codecs.measure(message).bits(), null);
  }

  /** Visits each message of a node with some degree. */
  public static void forEach(@Nullable Packet first, int degree, Visitor visitor) {
    for (Packet packet = first; packet != null; packet = packet.next) {
      Ports ports = packet.ports;
      for (int i = 0, count = ports == null ? degree : ports.size(); i < count; i++) {
        visitor.visit(ports == null ? i : ports.get(i), packet);
      }
    }
  }
}
