package dev.dormouse.model;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An awake round and what the node sends in it: at most one message a port.
 *
 * @param <M> the type of this round's messages
 */
public final class Exchange<M extends Message> {
  /**
   * A message, its ports (null for all), and the sends that were asked for before it.
   *
   * <p>Not public API.
   *
   * @hidden
   */
  public record Send(@Nullable Ports ports, Message message, @Nullable Send earlier) {}

  private final long round;
  private final Class<?> type;
  private final @Nullable Send sends;

  Exchange(long round, Class<?> type, @Nullable Send sends) {
    this.round = round;
    this.type = type;
    this.sends = sends;
  }

  /** Returns this round with one more message, on some ports. */
  public Exchange<M> send(Ports ports, M message) {
    return new Exchange<>(round, type, new Send(ports, requireNonNull(message), sends));
  }

  /** Returns this round with one more message, on one port. */
  public Exchange<M> send(int port, M message) {
    return send(Ports.of(port), message);
  }

  /** Goes on with what awake neighbours sent in this same round. */
  public <T> Step<T> then(Function<Inbox<M>, Step<T>> next) {
    return new Step.Awake<>(round, sends, type, next);
  }

  /** Ends with a value after this round, whatever was heard in it. */
  public <T> Step<T> thenDone(T value) {
    Step<T> end = Step.done(value);
    return new Step.Awake<M, T>(round, sends, null, unread -> end);
  }
}
