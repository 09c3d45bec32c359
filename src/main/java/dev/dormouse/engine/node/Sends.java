package dev.dormouse.engine.node;

import dev.dormouse.model.Exchange.Send;
import dev.dormouse.model.Ports;
import org.jspecify.annotations.Nullable;

/** A round's sends, port by port. */
public final class Sends {
  /** Takes one message. */
  @FunctionalInterface
  public interface Visitor {
    /** A message leaves by a port. */
    void visit(int port, Send send);
  }

  private Sends() {}

  /** Visits each message of a node with some degree. */
  public static void forEach(@Nullable Send sends, int degree, Visitor visitor) {
    for (Send send = sends; send != null; send = send.earlier()) {
      Ports ports = send.ports();
      for (int i = 0, count = ports == null ? degree : ports.size(); i < count; i++) {
        visitor.visit(ports == null ? i : ports.get(i), send);
      }
    }
  }
}
