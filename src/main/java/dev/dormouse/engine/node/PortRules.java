package dev.dormouse.engine.node;

import dev.dormouse.model.Channel;
import dev.dormouse.model.Exchange.Send;
import dev.dormouse.model.Ports;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A node sends only on ports that it has, and at most once on each. A radio sends one message on
 * all.
 */
final class PortRules {
  private PortRules() {}

  static void check(@Nullable Send sends, int degree, long round, Channel channel) {
    if (channel != Channel.PORTS
        && sends != null
        && (sends.earlier() != null || (sends.ports() != null && sends.ports().size() != degree))) {
      throw new ViolationException(
          round,
          "on the channel " + channel + " a node sends one message to all neighbours, or listens");
    }
    BitSet used = sends == null || sends.earlier() == null ? null : new BitSet();
    for (Send send = sends; send != null; send = send.earlier()) {
      Ports ports = send.ports();
      int count = ports == null ? degree : ports.size();
      if (ports != null && count > 0) {
        checkExists(ports.get(0), degree, round);
        checkExists(ports.get(count - 1), degree, round);
      }
      for (int i = 0; used != null && i < count; i++) {
        int port = ports == null ? i : ports.get(i);
        if (used.get(port)) {
          throw new ViolationException(round, "it sent two messages on port " + port);
        }
        used.set(port);
      }
    }
  }

  private static void checkExists(int port, int degree, long round) {
    if (port < 0 || port >= degree) {
      throw new ViolationException(
          round, "it sent on port " + port + ", but its degree is " + degree);
    }
  }
}
