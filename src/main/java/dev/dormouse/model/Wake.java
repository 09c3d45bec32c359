package dev.dormouse.model;

/** A round that a node will be awake in, before it has said what to send. */
public final class Wake {
  private final long round;

  Wake(long round) {
    this.round = round;
  }

  /** Sends nothing, or only what is added later, and expects messages of one type. */
  public <M extends Message> Exchange<M> listen(Class<M> type) {
    return new Exchange<>(round, type, null);
  }

  /** Sends one message on every port, and expects messages of its type. */
  public <M extends Message> Exchange<M> sendAll(M message) {
    return new Exchange<>(round, message.getClass(), new Exchange.Send(null, message, null));
  }

  /** Sends one message on some ports, and expects messages of its type. */
  public <M extends Message> Exchange<M> send(Ports ports, M message) {
    return new Exchange<>(round, message.getClass(), new Exchange.Send(ports, message, null));
  }

  /** Sends a message on one port, and expects messages of its type. */
  public <M extends Message> Exchange<M> send(int port, M message) {
    return send(Ports.of(port), message);
  }
}
