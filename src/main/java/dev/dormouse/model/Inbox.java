package dev.dormouse.model;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a node heard in one round, in the order of its ports. On a radio channel it has at most one
 * message, and no port.
 *
 * @param <M> the type of the round's messages
 */
public final class Inbox<M extends Message> {
  private static final Inbox<Message> EMPTY = new Inbox<>(new int[0], new Message[0]);

  private static final Inbox<Message> COLLISION = new Inbox<>(new int[0], new Message[0]);

  private final int[] ports;
  private final Message[] messages;

  private Inbox(int[] ports, Message[] messages) {
    this.ports = ports;
    this.messages = messages;
  }

  /** An inbox of a round in which nothing was heard. */
  @SuppressWarnings("unchecked") // It holds no M.
  public static <M extends Message> Inbox<M> empty() {
    return (Inbox<M>) EMPTY;
  }

  /**
   * For engines: takes over ascending ports and their messages, which are known to be of type M.
   *
   * <p>Not public API.
   *
   * @hidden
   */
  public static <M extends Message> Inbox<M> wrap(int[] ports, Message[] messages) {
    return new Inbox<>(ports, messages);
  }

  /**
   * For engines: the inbox of a listener that has detected a collision.
   *
   * <p>Not public API.
   *
   * @hidden
   */
  @SuppressWarnings("unchecked") // It holds no M.
  public static <M extends Message> Inbox<M> ofCollision() {
    return (Inbox<M>) COLLISION;
  }

  /** Whether several messages collided, on {@link Channel#RADIO_CD}. The inbox is then empty. */
  public boolean collided() {
    return this == COLLISION;
  }

  /** Whether no message was heard. */
  public boolean isEmpty() {
    return messages.length == 0;
  }

  /** The number of messages. */
  public int size() {
    return messages.length;
  }

  /** The ports on which a message came. */
  public Ports ports() {
    return Ports.ascending(ports);
  }

  /** The ports on which a message came that passes a test. */
  public Ports ports(Predicate<? super M> test) {
    int[] passed = new int[ports.length];
    int count = 0;
    for (int i = 0; i < ports.length; i++) {
      if (test.test(at(i))) {
        passed[count++] = ports[i];
      }
    }
    return Ports.ascending(Arrays.copyOf(passed, count));
  }

  /** The message that came on a port, if one did. */
  public Optional<M> from(int port) {
    int index = Arrays.binarySearch(ports, port);
    return index < 0 ? Optional.empty() : Optional.of(at(index));
  }

  /** The messages. */
  public Stream<M> stream() {
    return IntStream.range(0, messages.length).mapToObj(this::at);
  }

  /** Whether some message passes a test. */
  public boolean anyMatch(Predicate<? super M> test) {
    for (int i = 0; i < messages.length; i++) {
      if (test.test(at(i))) {
        return true;
      }
    }
    return false;
  }

  /** Whether every message passes a test; true if there is none. */
  public boolean allMatch(Predicate<? super M> test) {
    return !anyMatch(test.negate());
  }

  /** Such as {@code [port 0: Bid[key=5], port 2: JOINED]}. A radio's message has no port. */
  @Override
  public String toString() {
    return isEmpty()
        ? (collided() ? "[a collision]" : "[no message]")
        : IntStream.range(0, messages.length)
            .mapToObj(i -> (i < ports.length ? "port " + ports[i] + ": " : "") + messages[i])
            .collect(joining(", ", "[", "]"));
  }

  @SuppressWarnings("unchecked") // The engine checked the type on delivery.
  private M at(int index) {
    return (M) messages[index];
  }
}
